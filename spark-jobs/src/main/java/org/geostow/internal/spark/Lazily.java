package org.geostow.internal.spark;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;

/** Works through a partition one element at a time, so that a task never holds all of it. */
public final class Lazily {
    private Lazily() {}

    public static <T, R> Iterator<R> flatMap(Iterator<T> elements, Function<T, List<R>> function) {
        return new Iterator<>() {
            private Iterator<R> results = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!results.hasNext() && elements.hasNext()) {
                    results = function.apply(elements.next()).iterator();
                }
                return results.hasNext();
            }

            @Override
            public R next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return results.next();
            }
        };
    }
}
