package org.geostow.rules;

/** The text of a rule file. */
public final class Rules {
    private final String source;
    private final String text;

    private Rules(String source, String text) {
        this.source = source;
        this.text = text;
    }

    /** Reads rules; the source names the file in messages. */
    public static Rules parse(String source, String text) {
        return new Rules(source, text);
    }

    /** Returns the name that messages use for the file. */
    public String source() {
        return source;
    }

    /** Returns the text as it was given. */
    public String text() {
        return text;
    }
}
