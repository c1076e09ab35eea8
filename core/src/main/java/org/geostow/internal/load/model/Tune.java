package org.geostow.internal.load.model;

/** Temporary. */
public final class Tune {
    private Tune() {}

    /** Temporary. */
    public static double d(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
