package org.geostow.bench.rules;

import org.geostow.geost.Constraint;
import org.geostow.geost.Domains;
import org.geostow.geost.Filter;
import org.geostow.geost.Model;
import org.geostow.geost.Region;

/** A constraint kept out of the sweep: it prunes nothing, and only refuses a fixed object because of other fixed ones. */
public record CheckedWhenFixed(Constraint constraint) implements Constraint {
    @Override
    public Filter filter(Domains domains) {
        Filter filter = constraint.filter(new FixedOnly(domains));
        return object -> domains.isFixed(object) ? filter.regions(object) : (shape, origin, region) -> false;
    }

    /** Shows an object with its first domains until it is fixed. Every object has one shape. */
    private record FixedOnly(Domains live) implements Domains {
        @Override
        public Model model() {
            return live.model();
        }

        @Override
        public int min(int object, int variable) {
            return isFixed(object)
                    ? live.min(object, variable)
                    : model().domain(object, variable).min();
        }

        @Override
        public int max(int object, int variable) {
            return isFixed(object)
                    ? live.max(object, variable)
                    : model().domain(object, variable).max();
        }

        @Override
        public int shapeCount(int object) {
            return live.shapeCount(object);
        }

        @Override
        public int shape(int object, int which) {
            return live.shape(object, which);
        }

        @Override
        public boolean isFixed(int object) {
            return live.isFixed(object);
        }

        @Override
        public boolean isPending(int object) {
            return live.isPending(object);
        }

        @Override
        public boolean meets(int object, int other, int[] origin, Region region) {
            return live.meets(object, other, origin, region);
        }

        @Override
        public Cells newCells(int count) {
            return live.newCells(count);
        }
    }
}
