package org.geostow.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.geostow.load.Size;
import org.geostow.load.Unplaced;

/** Numbers, names and reasons as the reader sees them, the same in every locale. */
final class Words {
    private static final int MAX_NAME = 200;
    private static final char NARROW_SPACE = '\u202f';

    private Words() {}

    static String number(long value) {
        return number(BigDecimal.valueOf(value));
    }

    /** Writes up to two decimals. Thousands are set off by a space, as a comma is a decimal mark on many docks. */
    static String number(BigDecimal value) {
        BigDecimal rounded = value.scale() > 2 ? value.setScale(2, RoundingMode.HALF_UP) : value;
        StringBuilder text = new StringBuilder(rounded.stripTrailingZeros().toPlainString());
        int point = text.indexOf(".");
        int firstDigit = rounded.signum() < 0 ? 1 : 0;
        for (int at = (point < 0 ? text.length() : point) - 3; at > firstDigit; at -= 3) {
            text.insert(at, NARROW_SPACE);
        }
        return text.toString();
    }

    static String whole(double value) {
        return number(Math.round(value));
    }

    static String percent(double share) {
        return BigDecimal.valueOf(Math.round(share * 1000), 1) + "%";
    }

    static String size(Size size) {
        return number(size.length()) + " × " + number(size.width()) + " × " + number(size.height());
    }

    /** Writes "7", or "7–9". */
    static String range(long first, long last) {
        return first == last ? number(first) : number(first) + "–" + number(last);
    }

    /** Shortens a name that no page has room for. */
    static String name(String name) {
        return clip(name, MAX_NAME);
    }

    /** Shortens a text to at most {@code length} chars, and marks the cut. */
    static String clip(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1;
        return text.substring(0, end) + "…";
    }

    static String reason(Unplaced.Reason reason) {
        return switch (reason) {
            case TOO_LARGE -> "Too large";
            case TOO_HEAVY -> "Too heavy";
            case DOOR -> "Does not pass the door";
            case UNKNOWN_ITEM -> "Unknown item";
            case UNKNOWN_CONTAINER -> "Unknown container type";
            case BAD_LINE -> "Line could not be read";
            case RULES -> "Business rules";
            case BUNDLE -> "Bundle does not fit";
            case BALANCE -> "Balance or axle limits";
            case NO_CONTAINER_LEFT -> "No container left";
        };
    }
}
