package org.geostow.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.geostow.internal.generate.Generator;
import org.geostow.internal.store.Location;
import org.geostow.internal.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a generated order book. */
final class GeneratorOptions {
    @Option(names = "--boxes", paramLabel = "N", description = "Boxes in all. Default: ${DEFAULT-VALUE}.")
    private long boxes = 100_000;

    @Option(names = "--types", paramLabel = "T", description = "Box types. Default: ${DEFAULT-VALUE}.")
    private int types = 59;

    @Option(names = "--groups", paramLabel = "G", description = "Groups. Default: one for each 1,000 boxes.")
    private @Nullable Integer groups;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same files. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--skew",
            arity = "0..1",
            fallbackValue = "" + Generator.DEFAULT_SKEW,
            paramLabel = "K",
            description = "Uneven groups: the size of group g falls as 1/g^K. Without a value, K is 1.")
    private double skew;

    /** Returns the generator for a book with that many times the boxes and the groups. */
    Generator generator(int times) {
        long once = groups == null ? Math.max(1, boxes / 1000) : groups;
        try {
            return new Generator(Math.multiplyExact(boxes, times), types, Math.toIntExact(once * times), seed, skew);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        } catch (ArithmeticException e) {
            throw new InputException("--boxes or --groups is too large");
        }
    }

    static void write(Generator generator, Location folder) throws IOException {
        try (Writer orders = writer(folder.child("orders.csv"));
                Writer items = writer(folder.child("items.csv"));
                Writer containers = writer(folder.child("containers.csv"))) {
            generator.writeOrders(orders);
            generator.writeItems(items);
            generator.writeContainers(containers);
        }
    }

    private static Writer writer(Location file) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(file.create(), UTF_8));
    }
}
