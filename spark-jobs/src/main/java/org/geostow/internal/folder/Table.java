package org.geostow.internal.folder;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The tables of a plan folder, with their columns. Within one format version, columns are only ever added. */
public enum Table {
    GROUPS("groups", "group boxes:count unplaced:count containers:count lower_bound:count cost:number"),
    CONTAINERS(
            "containers",
            "group container_no:count container boxes:count volume_fill:number weight_kg:number"
                    + " cog_x_mm:number cog_y_mm:number cog_z_mm:number off_balance:flag"
                    + " front_axle_kg:number rear_axle_kg:number"),
    PLACEMENTS(
            "placements",
            "group container_no:count container seq:count item x_mm:number y_mm:number z_mm:number"
                    + " length_mm:number width_mm:number height_mm:number stop:count bundle"),
    UNPLACED("unplaced", "group item quantity:count reason detail"),

    /** The order lines as they were understood, each with its item; a line that was not has only a reason. */
    ORDERED(
            "input/orders",
            "group item quantity:count container stop:count priority:count bundle length_mm:number width_mm:number"
                    + " height_mm:number weight_kg:number orientation floor_only:flag nothing_on_top:flag"
                    + " max_load_kg:number class attributes reason"),

    /** The container types; those marked auto were open to lines that name none. */
    FLEET(
            "input/fleet",
            "container length_mm:number width_mm:number height_mm:number max_weight_kg:number door_width_mm:number"
                    + " door_height_mm:number cost:number front_axle_mm:number rear_axle_mm:number"
                    + " max_front_axle_kg:number max_rear_axle_kg:number auto:flag");

    /** The tables that have rows for each group. */
    public static final List<Table> BY_GROUP = List.of(GROUPS, CONTAINERS, PLACEMENTS, UNPLACED, ORDERED);

    /** What a column holds: a String, a whole Number, a BigDecimal or a Boolean. */
    enum Kind {
        TEXT,
        COUNT,
        NUMBER,
        FLAG
    }

    record Column(String name, Kind kind) {}

    private final String folder;
    private final String layout;

    Table(String folder, String layout) {
        this.folder = folder;
        this.layout = layout;
    }

    /** Returns the table's folder, relative to the plan's. */
    public String folder() {
        return folder;
    }

    /** Returns the path of one of the table's files, relative to the plan's folder. */
    public String part(int number, Format format) {
        return String.format(Locale.ROOT, "%s/part-%05d.%s", folder, number, formatIn(format));
    }

    /** The copy of the input is always CSV, which keeps every decimal. */
    Format formatIn(Format plan) {
        return this == ORDERED || this == FLEET ? Format.CSV : plan;
    }

    List<Column> columns() {
        return Arrays.stream(layout.split(" ", -1))
                .map(column -> column.split(":", -1))
                .map(words -> new Column(
                        words[0], words.length == 1 ? Kind.TEXT : Kind.valueOf(words[1].toUpperCase(Locale.ROOT))))
                .toList();
    }
}
