package org.geostow.internal.bound;

/** An allowance of elementary steps, which bounds the time without making the result depend on it. */
final class Work {
    private long left;

    Work(long steps) {
        left = steps;
    }

    void spend(long steps) {
        left -= steps;
    }

    boolean isLeft() {
        return left > 0;
    }
}
