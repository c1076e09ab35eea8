package org.geostow.internal.plan;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.geostow.load.Item;
import org.geostow.load.OrderLine;

/**
 * Deals order lines out to shares so that each gets the same mix. A large line is spread over all of them. A bundle, a
 * small stop or a small line goes to one share whole, which also leaves each share fewer box types to search over.
 */
final class Dealer {
    /** The parts of a share's volume below which a stop and a line stay whole. */
    private static final double SMALL_STOP = 1 / 4.0;

    private static final double SMALL_LINE = 1 / 256.0;

    /** Floor space and segregation can decide the count as much as volume, so each kind is dealt out in its own turn. */
    private static final Comparator<Item> ALIKE_TOGETHER = Comparator.comparing(Item::cargoClass)
            .thenComparing(Item::floorOnly)
            .thenComparing(Item::nothingOnTop)
            .thenComparing(item -> item.size().volume(), Comparator.reverseOrder());

    private final List<Hand> hands = new ArrayList<>();
    private int nextExtraBox;

    private static final class Hand {
        final List<OrderLine> lines = new ArrayList<>();
        double volume;

        void take(OrderLine line) {
            lines.add(line);
            volume += volume(line);
        }
    }

    private Dealer(int shares) {
        for (int i = 0; i < shares; i++) {
            hands.add(new Hand());
        }
    }

    /** Returns the lines of each share that got any. */
    static List<List<OrderLine>> deal(List<OrderLine> lines, int shares) {
        double shareVolume = lines.stream().mapToDouble(Dealer::volume).sum() / shares;
        Map<Integer, Double> stopVolumes =
                lines.stream().collect(groupingBy(OrderLine::stop, summingDouble(Dealer::volume)));
        Dealer dealer = new Dealer(shares);
        Map<String, List<OrderLine>> bundles = new TreeMap<>();
        Map<Integer, List<OrderLine>> stops = new TreeMap<>();
        List<List<OrderLine>> parcels = new ArrayList<>();
        for (OrderLine line : lines) {
            if (!line.bundle().isEmpty()) {
                bundles.computeIfAbsent(line.bundle(), bundle -> new ArrayList<>())
                        .add(line);
            } else if (line.stop() > 0 && stopVolumes.getOrDefault(line.stop(), 0.0) <= SMALL_STOP * shareVolume) {
                stops.computeIfAbsent(line.stop(), stop -> new ArrayList<>()).add(line);
            } else if (volume(line) <= SMALL_LINE * shareVolume) {
                parcels.add(List.of(line));
            } else {
                dealer.spread(line);
            }
        }
        parcels.addAll(bundles.values());
        parcels.sort(Comparator.comparing(parcel -> parcel.get(0).item(), ALIKE_TOGETHER));
        parcels.addAll(0, stops.values());
        dealer.giveWhole(parcels);
        return dealer.hands.stream()
                .map(hand -> hand.lines)
                .filter(hand -> !hand.isEmpty())
                .toList();
    }

    static double volume(OrderLine line) {
        return line.item().size().volume().doubleValue() * line.quantity();
    }

    private void spread(OrderLine line) {
        int shares = hands.size();
        int extra = (int) (line.quantity() % shares);
        for (int i = 0; i < shares; i++) {
            long boxes = line.quantity() / shares + (i < extra ? 1 : 0);
            if (boxes > 0) {
                hands.get((nextExtraBox + i) % shares).take(line.withQuantity(boxes));
            }
        }
        nextExtraBox = (nextExtraBox + extra) % shares;
    }

    /** Gives each parcel to the share that has least. As alike parcels follow each other, all shares get some. */
    private void giveWhole(List<List<OrderLine>> parcels) {
        PriorityQueue<Hand> emptiest = new PriorityQueue<>(Comparator.comparingDouble(hand -> hand.volume));
        emptiest.addAll(hands);
        for (List<OrderLine> parcel : parcels) {
            Hand hand = emptiest.remove();
            parcel.forEach(hand::take);
            emptiest.add(hand);
        }
    }
}
