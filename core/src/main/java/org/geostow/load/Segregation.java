package org.geostow.load;

/**
 * Two classes of cargo that never share a container.
 *
 * @param first the {@linkplain Item#cargoClass() class} of some items
 * @param second another class; the order of the two has no meaning
 */
public record Segregation(String first, String second) {
    /** Refuses an empty class, and a class kept from itself. */
    public Segregation {
        String pair = first + ":" + second;
        Values.require(
                !first.isEmpty() && !second.isEmpty() && !first.equals(second),
                "a segregation",
                "two different classes",
                pair);
    }
}
