package org.geostow.internal.verify;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.geostow.load.ContainerType;
import org.geostow.load.Item;
import org.geostow.load.Load;
import org.geostow.load.Order;
import org.geostow.load.OrderLine;
import org.geostow.load.Placement;
import org.geostow.load.Unplaced;
import org.geostow.load.Unplaced.Reason;

/** Counts a plan's boxes against its order: none lost or invented, each in an allowed type, bundles whole. */
public final class Tally {
    private static final Set<Reason> UNREAD =
            EnumSet.of(Reason.UNKNOWN_ITEM, Reason.UNKNOWN_CONTAINER, Reason.BAD_LINE);
    private static final String ANY_TYPE = "";

    /** What a placed box tells about the line that it came from. */
    private record Kind(String item, int stop, String bundle) {
        @Override
        public String toString() {
            return "item " + item + (stop == 0 ? "" : " for stop " + stop)
                    + (bundle.isEmpty() ? "" : " in bundle " + bundle);
        }
    }

    /** Boxes of one kind, by the id of the container type. */
    private record Account(Map<String, BigInteger> ordered, Map<String, BigInteger> placed) {}

    private final Map<String, ContainerType> types = new HashMap<>();
    private final Map<String, Item> items = new HashMap<>();
    private final Map<Kind, Account> accounts = new LinkedHashMap<>();
    private final Map<String, Set<String>> bundleHomes = new TreeMap<>();
    private final Set<String> splitBundles = new TreeSet<>();

    public Tally(Order order) {
        order.containers().forEach(type -> types.put(type.id(), type));
        for (OrderLine line : order.lines()) {
            items.put(line.item().id(), line.item());
            account(new Kind(line.item().id(), line.stop(), line.bundle()))
                    .ordered()
                    .merge(line.container(), BigInteger.valueOf(line.quantity()), BigInteger::add);
        }
    }

    /** Counts the boxes of a load, whose containers have the given name in messages. */
    public void add(Load load, String name, Consumer<String> faults) {
        String type = load.container().id();
        if (!load.container().equals(types.get(type))) {
            faults.accept("container type " + type + " is not defined like this in the order");
        }
        Map<Kind, int[]> counts = new LinkedHashMap<>();
        int seq = 0;
        for (Placement box : load.placements()) {
            seq++;
            Item ordered = items.get(box.item().id());
            if (ordered != null && !ordered.equals(box.item())) {
                faults.accept(Names.box(load, seq - 1) + " differs from the item that was ordered");
            }
            counts.computeIfAbsent(new Kind(box.item().id(), box.stop(), box.bundle()), kind -> new int[1])[0]++;
        }
        counts.forEach((kind, count) -> {
            BigInteger boxes = BigInteger.valueOf(count[0]).multiply(BigInteger.valueOf(load.repeat()));
            account(kind).placed().merge(type, boxes, BigInteger::add);
            if (!kind.bundle().isEmpty()) {
                Set<String> homes = bundleHomes.computeIfAbsent(kind.bundle(), bundle -> new LinkedHashSet<>());
                homes.add(name);
                if (homes.size() > 1 || load.repeat() > 1) {
                    splitBundles.add(kind.bundle());
                }
            }
        });
    }

    /** Compares the counts with the order, once every load is added. */
    public void settle(List<Unplaced> unplaced, Consumer<String> faults) {
        checkItems(unplaced, faults);
        accounts.forEach((kind, account) -> checkKind(kind, account, faults));
        bundleHomes.forEach((bundle, homes) -> {
            if (splitBundles.contains(bundle)) {
                faults.accept("bundle " + bundle + " is split over " + String.join(", ", homes));
            }
        });
    }

    private void checkItems(List<Unplaced> unplaced, Consumer<String> faults) {
        Map<String, BigInteger> ordered = new LinkedHashMap<>();
        Map<String, BigInteger> placed = new HashMap<>();
        Map<String, BigInteger> left = new HashMap<>();
        Set<String> withUnknownType = new TreeSet<>();
        accounts.forEach((kind, account) -> {
            ordered.merge(kind.item(), sum(account.ordered()), BigInteger::add);
            placed.merge(kind.item(), sum(account.placed()), BigInteger::add);
            if (account.ordered().keySet().stream().anyMatch(id -> !id.equals(ANY_TYPE) && !types.containsKey(id))) {
                withUnknownType.add(kind.item());
            }
        });
        for (Unplaced row : unplaced) {
            if (row.quantity() < 0) {
                faults.accept("item " + row.item() + " has a negative unplaced quantity, " + row.quantity());
            }
            if (!UNREAD.contains(row.reason())
                    || (row.reason() == Reason.UNKNOWN_CONTAINER && withUnknownType.contains(row.item()))) {
                ordered.putIfAbsent(row.item(), ZERO);
                left.merge(row.item(), BigInteger.valueOf(row.quantity()), BigInteger::add);
            }
        }
        ordered.forEach((item, quantity) -> {
            BigInteger in = placed.getOrDefault(item, ZERO);
            BigInteger out = left.getOrDefault(item, ZERO);
            if (!in.add(out).equals(quantity)) {
                faults.accept("item " + item + " has " + quantity + " ordered, but " + in + " placed and " + out
                        + " unplaced");
            }
        });
    }

    private void checkKind(Kind kind, Account account, Consumer<String> faults) {
        BigInteger ordered = sum(account.ordered());
        BigInteger placed = sum(account.placed());
        if (placed.compareTo(ordered) > 0) {
            faults.accept(kind + " has more placed than ordered: " + placed + " against " + ordered);
            return;
        }
        if (placed.compareTo(ordered) < 0 && bundleHomes.containsKey(kind.bundle())) {
            faults.accept("bundle " + kind.bundle() + " is loaded only in part: " + kind + " has " + placed + " of "
                    + ordered + " placed");
        }
        BigInteger free = account.ordered().getOrDefault(ANY_TYPE, ZERO);
        for (Map.Entry<String, BigInteger> inType : account.placed().entrySet()) {
            BigInteger beyondTied = inType.getValue().subtract(account.ordered().getOrDefault(inType.getKey(), ZERO));
            free = free.subtract(beyondTied.max(ZERO));
            if (free.signum() < 0) {
                faults.accept(kind + " is in container type " + inType.getKey() + ", which it was not ordered for");
                return;
            }
        }
    }

    private Account account(Kind kind) {
        return accounts.computeIfAbsent(kind, key -> new Account(new TreeMap<>(), new TreeMap<>()));
    }

    private static BigInteger sum(Map<String, BigInteger> boxes) {
        BigInteger sum = ZERO;
        for (BigInteger count : boxes.values()) {
            sum = sum.add(count);
        }
        return sum;
    }
}
