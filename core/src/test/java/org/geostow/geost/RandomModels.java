package org.geostow.geost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded models that are small enough for brute force. */
final class RandomModels {
    private static final double MOST_ASSIGNMENTS = 600;

    private final Random random;
    private final int k;

    private RandomModels(Random random, int k) {
        this.random = random;
        this.k = k;
    }

    /** Any feature: one to four dimensions, several shapes and boxes, holes, time, partial scopes. */
    static Model mixed(long seed) {
        Random random = new Random(seed * 7919);
        RandomModels models = new RandomModels(random, 1 + (int) (seed % 4));
        while (true) {
            Model model = models.mixed();
            double assignments = assignments(model);
            if (assignments <= MOST_ASSIGNMENTS && (assignments > 3 || random.nextInt(40) == 0)) {
                return model;
            }
        }
    }

    /** Groups of equal boxes that nearly fill their space, where the relaxations and symmetry methods bite. */
    static Model crowded(long seed) {
        Random random = new Random(seed * 7919);
        RandomModels models = new RandomModels(random, 1 + (int) (seed % 3));
        while (true) {
            Model model = models.crowded();
            double assignments = assignments(model);
            if (assignments > 20 && assignments <= 50 * MOST_ASSIGNMENTS) {
                return model;
            }
        }
    }

    private static double assignments(Model model) {
        BruteForce bruteForce = new BruteForce(model);
        return IntStream.range(0, model.objects().size())
                .mapToDouble(object -> bruteForce.candidates(object).size())
                .reduce(1, (a, b) -> a * b);
    }

    private Model mixed() {
        List<Shape> shapes = new ArrayList<>();
        for (int id = 0; id < 3; id++) {
            List<Box> boxes = new ArrayList<>();
            for (int count = random.nextInt(3) == 0 ? between(2, 3) : 1; count > 0; count--) {
                boxes.add(new Box(random.nextBoolean() ? new int[k] : vector(-1, 1), vector(1, k > 2 ? 2 : 3)));
            }
            shapes.add(new Shape(10 + id, boxes));
        }
        boolean timed = random.nextInt(3) == 0;
        List<GeostObject> objects = new ArrayList<>();
        for (int id = between(2, 4); id > 0; id--) {
            boolean copy = !objects.isEmpty() && random.nextInt(5) < 2;
            objects.add(copy ? objects.get(objects.size() - 1).withId(id) : object(id, timed));
        }
        List<Constraint> constraints = new ArrayList<>(List.of(new NonOverlapping(scope(objects.size(), 4))));
        for (int extra = random.nextInt(3); extra > 0; extra--) {
            constraints.add(constraint(scope(objects.size(), 2)));
        }
        return new Model(k, shapes, objects, constraints);
    }

    private GeostObject object(int id, boolean timed) {
        List<Integer> shapes = IntStream.of(subset(3, random.nextInt(3) == 0 ? between(2, 3) : 1))
                .mapToObj(s -> 10 + s)
                .toList();
        Domain[] origin = IntStream.range(0, k).mapToObj(d -> domain(-1, 8 / k)).toArray(Domain[]::new);
        GeostObject object = GeostObject.of(id, shapes, origin);
        if (!timed || random.nextInt(5) == 0) {
            return object;
        }
        Time time = Time.of(domain(0, 3), domain(0, 2));
        return object.withTime(random.nextBoolean() ? time : new Time(time.start(), time.duration(), domain(1, 4)));
    }

    private Constraint constraint(Scope scope) {
        double min = random.nextInt(5) / 2.0;
        return switch (random.nextInt(6)) {
            case 0 -> new NonOverlapping(scope);
            case 1 -> new LexChain(scope);
            case 2 -> new Distance(scope, min, Double.POSITIVE_INFINITY);
            case 3 -> new Distance(scope, random.nextBoolean() ? 0 : min, min + random.nextInt(4) / 2.0);
            default -> new Included(scope, new Box(vector(-1, 0), vector(3, 3 + 6 / k)));
        };
    }

    private Scope scope(int objects, int oddsOfPart) {
        Scope scope = random.nextInt(oddsOfPart) > 0
                ? Scope.all()
                : Scope.of(IntStream.of(subset(objects, between(1, objects)))
                        .map(o -> o + 1)
                        .toArray());
        return random.nextInt(oddsOfPart) > 0 ? scope : scope.inDimensions(subset(k, between(1, k)));
    }

    private Model crowded() {
        int[] space = vector(2, k == 1 ? 12 : 12 / k);
        int corner = between(-2, 2);
        long room = IntStream.of(space).reduce(1, (a, b) -> a * b);
        List<Shape> shapes = new ArrayList<>();
        List<GeostObject> objects = new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>();
        for (long spare = random.nextInt(4); room > spare && objects.size() < 6; ) {
            int[] size = vector(1, 3);
            int[] offset = random.nextInt(4) == 0 ? vector(-1, 1) : new int[k];
            List<Integer> ids = new ArrayList<>();
            for (int turn = random.nextBoolean() ? 1 : k; turn > 0; turn--) {
                int by = turn;
                ids.add(shapes.size());
                int[] turned =
                        IntStream.range(0, k).map(d -> size[(d + by) % k]).toArray();
                shapes.add(new Shape(shapes.size(), List.of(new Box(offset, turned))));
            }
            Domain[] origin = IntStream.range(0, k)
                    .mapToObj(d -> Domain.range(corner - 1, corner + space[d]))
                    .toArray(Domain[]::new);
            int first = objects.size();
            for (int copies = between(1, 4); copies > 0 && room > spare; copies--) {
                objects.add(GeostObject.of(objects.size(), ids, origin));
                room -= IntStream.of(size).reduce(1, (a, b) -> a * b);
            }
            if (random.nextBoolean()) {
                constraints.add(new LexChain(
                        Scope.of(IntStream.range(first, objects.size()).toArray())));
            }
        }
        constraints.add(new NonOverlapping());
        constraints.add(new Included(new Box(vector(corner, corner), space)));
        boolean plausible = room >= 0 ? room < 6 : random.nextInt(10) == 0;
        return plausible && objects.size() > 1 ? new Model(k, shapes, objects, constraints) : crowded();
    }

    private Domain domain(int lowest, int width) {
        int from = lowest + random.nextInt(2);
        int to = from + random.nextInt(width + 1);
        if (to - from < 2 || random.nextInt(3) > 0) {
            return Domain.range(from, to);
        }
        int hole = between(from + 1, to - 1);
        return Domain.ranges(from, hole - 1, hole + 1, to);
    }

    private int[] subset(int of, int size) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, of).boxed().toList());
        Collections.shuffle(all, random);
        return all.stream().limit(size).mapToInt(i -> i).toArray();
    }

    private int[] vector(int lowest, int highest) {
        return IntStream.range(0, k).map(d -> between(lowest, highest)).toArray();
    }

    private int between(int lowest, int highest) {
        return lowest + random.nextInt(highest - lowest + 1);
    }
}
