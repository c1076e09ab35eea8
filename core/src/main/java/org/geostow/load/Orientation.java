package org.geostow.load;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The ways that a box may be turned. Each but {@link #FIXED} lets it turn on the floor. */
public enum Orientation {
    /** Exactly as given. */
    FIXED("fixed", ""),
    /** The height points up. */
    UPRIGHT("upright", "h"),
    /** The length points up. */
    LENGTH_UP("l", "l"),
    /** The width points up. */
    WIDTH_UP("w", "w"),
    /** The length or the width points up. */
    LENGTH_OR_WIDTH_UP("lw", "lw"),
    /** The length or the height points up. */
    LENGTH_OR_HEIGHT_UP("lh", "lh"),
    /** The width or the height points up. */
    WIDTH_OR_HEIGHT_UP("wh", "wh"),
    /** Any side points up. */
    ANY("any", "lwh");

    private final String code;
    private final String sidesUp;

    Orientation(String code, String sidesUp) {
        this.code = code;
        this.sidesUp = sidesUp;
    }

    /** Returns the word for it in the items table. */
    public String code() {
        return code;
    }

    /** Returns the distinct sizes that a box can have as placed. */
    public List<Size> turns(Size size) {
        if (this == FIXED) {
            return List.of(size);
        }
        Set<Size> turns = new LinkedHashSet<>();
        for (int up = 2; up >= 0; up--) {
            if (sidesUp.indexOf("lwh".charAt(up)) >= 0) {
                int first = up == 0 ? 1 : 0;
                int second = up == 2 ? 1 : 2;
                turns.add(new Size(size.along(first), size.along(second), size.along(up)));
                turns.add(new Size(size.along(second), size.along(first), size.along(up)));
            }
        }
        return List.copyOf(turns);
    }
}
