package org.geostow.load;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.geostow.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * How to plan, and the limits that hold in every container.
 *
 * @param effort the fixed amount of work to spend; normal by default
 * @param timeLimit the time to search for in place of a fixed amount of work, or null
 * @param minSupport the share of a base that must be supported, 0.8 by default; 0 also turns loading order off
 * @param maxContainers the most containers for one order; {@code Long.MAX_VALUE}, the default, for no limit
 * @param rules the business rules, or null
 * @param segregations the pairs of classes that never share a container
 * @param maxCogOffset how far the centre of gravity may be from the middle, as a share of length and of width, or null
 */
public record PlanOptions(
        Effort effort,
        @Nullable Duration timeLimit,
        BigDecimal minSupport,
        long maxContainers,
        @Nullable Rules rules,
        List<Segregation> segregations,
        @Nullable BigDecimal maxCogOffset) {
    /** Refuses values out of range. */
    public PlanOptions {
        Values.require(
                timeLimit == null || !timeLimit.isNegative(), "timeLimit", "0 or more", String.valueOf(timeLimit));
        minSupport = Values.notNegative("minSupport", minSupport);
        Values.require(minSupport.compareTo(BigDecimal.ONE) <= 0, "minSupport", "at most 1", minSupport);
        Values.require(maxContainers > 0, "maxContainers", "1 or more", maxContainers);
        segregations = List.copyOf(segregations);
        maxCogOffset = Values.limit("maxCogOffset", maxCogOffset);
    }

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from these values. */
    public Builder toBuilder() {
        return builder()
                .effort(effort)
                .timeLimit(timeLimit)
                .minSupport(minSupport)
                .maxContainers(maxContainers)
                .rules(rules)
                .segregations(segregations)
                .maxCogOffset(maxCogOffset);
    }

    /** Returns the default options. */
    public static PlanOptions defaults() {
        return builder().build();
    }

    /** Collects the values of a {@link PlanOptions}. */
    public static final class Builder {
        private Effort effort = Effort.NORMAL;
        private @Nullable Duration timeLimit;
        private BigDecimal minSupport = new BigDecimal("0.8");
        private long maxContainers = Long.MAX_VALUE;
        private @Nullable Rules rules;
        private List<Segregation> segregations = List.of();
        private @Nullable BigDecimal maxCogOffset;

        private Builder() {}

        /** Sets the fixed amount of work to spend; normal by default. */
        public Builder effort(Effort value) {
            effort = value;
            return this;
        }

        /** Sets the time to search for in place of a fixed amount of work, or null. */
        public Builder timeLimit(@Nullable Duration value) {
            timeLimit = value;
            return this;
        }

        /** Sets the share of a base that must be supported, 0.8 by default; 0 also turns loading order off. */
        public Builder minSupport(BigDecimal value) {
            minSupport = value;
            return this;
        }

        /** Sets the most containers for one order; {@code Long.MAX_VALUE}, the default, for no limit. */
        public Builder maxContainers(long value) {
            maxContainers = value;
            return this;
        }

        /** Sets the business rules, or null. */
        public Builder rules(@Nullable Rules value) {
            rules = value;
            return this;
        }

        /** Sets the pairs of classes that never share a container. */
        public Builder segregations(List<Segregation> value) {
            segregations = value;
            return this;
        }

        /** Sets how far the centre of gravity may be from the middle, as a share of length and of width, or null. */
        public Builder maxCogOffset(@Nullable BigDecimal value) {
            maxCogOffset = value;
            return this;
        }

        /** Checks the values and returns the result. */
        public PlanOptions build() {
            return new PlanOptions(effort, timeLimit, minSupport, maxContainers, rules, segregations, maxCogOffset);
        }
    }
}
