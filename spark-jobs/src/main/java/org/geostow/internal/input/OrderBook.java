package org.geostow.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.geostow.internal.table.Definition;
import org.geostow.internal.table.Entry;
import org.geostow.internal.table.Fleet;
import org.geostow.internal.table.ItemReview;
import org.geostow.internal.table.Part;
import org.geostow.internal.table.Request;
import org.geostow.internal.table.Runner;
import org.geostow.internal.table.TableFiles;
import org.geostow.internal.table.Tables;
import org.jspecify.annotations.Nullable;

/** A night's input, checked and ready to plan. */
public final class OrderBook {
    /** The classes that Kryo carries for the order book. */
    public static final List<Class<?>> TRAVELLING = List.of(
            Entry.class,
            Entry[].class,
            Request.class,
            Request[].class,
            Definition.class,
            Definition[].class,
            Fleet.class,
            byte[][].class);

    private static final Sizes USUAL = new Sizes(4L << 20, 4L << 20);
    private static final int MAX_FILES_ON_DRIVER = 200;

    private final SparkRunner cluster;
    private final TableFiles orders;
    private final @Nullable TableFiles items;
    private final Tables tables;
    private final List<String> warnings = new ArrayList<>();
    private final String fingerprint;

    /**
     * Where small ends and large begins.
     *
     * @param driverBytes the most text of one table that the driver reads itself
     * @param spanBytes about how much of a large file one task reads
     */
    record Sizes(long driverBytes, long spanBytes) {}

    /**
     * Reads and checks the tables, and throws {@link org.geostow.internal.table.InputException} if they are wrong.
     *
     * @param spark gives the same context at each call; small tables are checked without one
     */
    public static OrderBook read(InputOptions options, Configuration hadoop, Supplier<JavaSparkContext> spark) {
        return new OrderBook(options, new HadoopSettings(hadoop), spark, USUAL);
    }

    OrderBook(InputOptions options, HadoopSettings hadoop, Supplier<JavaSparkContext> spark, Sizes sizes) {
        cluster = new SparkRunner(spark, sizes.spanBytes());
        orders = files(Listing.files("--orders", options.orders(), hadoop, warnings), cluster, sizes);
        String itemsPath = options.items();
        items = itemsPath == null ? null : files(Listing.files("--items", itemsPath, hadoop, warnings), cluster, sizes);
        String containersPath = options.containers();
        TableFiles containers = containersPath == null
                ? null
                : onDriver(Listing.files("--containers", containersPath, hadoop, warnings));
        boolean manyItems = isLarge(items == null ? orders : items);
        tables = Tables.read(
                orders,
                items,
                containers,
                options.readOptions(),
                (parts, fleet) -> manyItems ? review(definitions(cluster, parts), fleet) : Tables.review(parts, fleet));
        warnings.addAll(tables.warnings());
        String all = List.of(options.settings(), hashes(orders), hashes(items), hashes(containers))
                .toString();
        fingerprint = HexFormat.of().formatHex(HadoopFile.sha256().digest(all.getBytes(UTF_8)));
    }

    private static TableFiles files(List<HadoopFile> files, SparkRunner cluster, Sizes sizes) {
        boolean small = files.size() <= MAX_FILES_ON_DRIVER
                && files.stream().mapToLong(HadoopFile::textSize).sum() <= sizes.driverBytes();
        return small ? onDriver(files) : new TableFiles(List.copyOf(files), cluster);
    }

    private static TableFiles onDriver(List<HadoopFile> files) {
        return new TableFiles(List.copyOf(files), Runner.local(Long.MAX_VALUE));
    }

    private static boolean isLarge(TableFiles table) {
        return table.runner() instanceof SparkRunner;
    }

    private static List<String> hashes(@Nullable TableFiles table) {
        return table == null ? List.of() : table.runner().map(table.sources(), HadoopFile::hash);
    }

    private static JavaPairRDD<String, Definition> definitions(SparkRunner cluster, List<Part> parts) {
        return cluster.read(parts, Part::definitions).keyBy(Definition::id).reduceByKey(Definition::merge);
    }

    private static ItemReview review(JavaPairRDD<String, Definition> definitions, Fleet fleet) {
        byte[] blank = Packed.pack(new ItemReview(fleet));
        JavaRDD<byte[]> pieces = definitions.values().mapPartitions(some -> {
            ItemReview piece = (ItemReview) Packed.unpack(blank);
            some.forEachRemaining(piece::add);
            return List.of(Packed.pack(piece)).iterator();
        });
        ItemReview review = new ItemReview(fleet);
        pieces.collect().forEach(piece -> review.merge((ItemReview) Packed.unpack(piece)));
        return review;
    }

    /** Returns each row of the orders, keyed by its group. Quantities stay numbers, and groups are not yet together. */
    public JavaPairRDD<String, Entry> entries() {
        return (items != null && isLarge(items) ? joined() : isLarge(orders) ? broadcast() : fromDriver())
                .keyBy(Entry::group);
    }

    private JavaRDD<Entry> fromDriver() {
        return cluster.spark().get().parallelize(tables.entries());
    }

    private JavaRDD<Entry> broadcast() {
        JavaSparkContext spark = cluster.spark().get();
        Broadcast<Fleet> fleet = spark.broadcast(tables.fleet());
        Broadcast<Map<String, Definition>> byId = spark.broadcast(Tables.definitions(tables.items()));
        return cluster.read(tables.orders(), part -> part.entries(byId.value(), fleet.value()));
    }

    private JavaRDD<Entry> joined() {
        JavaSparkContext spark = cluster.spark().get();
        Broadcast<Fleet> fleet = spark.broadcast(tables.fleet());
        JavaRDD<Request> requests =
                isLarge(orders) ? cluster.read(tables.orders(), Part::requests) : spark.parallelize(requests());
        return requests.keyBy(Request::item)
                .leftOuterJoin(definitions(cluster, tables.items()))
                .values()
                .map(pair -> pair._1().resolve(pair._2().orNull(), fleet.value()));
    }

    private List<Request> requests() {
        return tables.orders().stream().flatMap(Part::requests).toList();
    }

    /** Returns the container types, which make an order of a group's lines. */
    public Fleet fleet() {
        return tables.fleet();
    }

    /** Returns the names of the item columns that rules can use. */
    public Set<String> attributes() {
        return tables.attributes();
    }

    /** Returns the classes that items have. */
    public Set<String> classes() {
        return tables.classes();
    }

    /** Returns how the files and their columns were understood. */
    public List<String> notes() {
        return tables.notes();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns a hash of the files' content and of the options that they are read with. */
    public String fingerprint() {
        return fingerprint;
    }
}
