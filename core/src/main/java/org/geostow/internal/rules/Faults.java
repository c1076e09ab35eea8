package org.geostow.internal.rules;

import org.geostow.internal.rules.syntax.Expression;
import org.geostow.internal.rules.syntax.Text;
import org.geostow.internal.rules.syntax.Value;

/** The words for faults that more than one stage can find. */
public final class Faults {
    public static final String PRODUCT_OF_UNKNOWNS =
            "a product of two unknowns; one side of * must not depend on where objects are";
    public static final String UNKNOWN_DIVISOR = "division by an unknown; a divisor must not depend on where objects are";
    public static final String UNKNOWN_COUNT = "the bounds of card must not depend on unknowns";
    public static final String DIVISION_BY_ZERO = "division by zero";

    private Faults() {}

    /** Says that an expression has a value that arithmetic cannot use. */
    public static String notANumber(Expression expression, Value value) {
        String name = expression instanceof Expression.Attribute attribute ? attribute.name() : "a value";
        return name + " is " + (Value.same(value, Text.EMPTY) ? "empty" : value) + " where a number is needed";
    }
}
