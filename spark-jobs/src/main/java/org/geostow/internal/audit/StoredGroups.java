package org.geostow.internal.audit;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.spark.api.java.JavaSparkContext;
import org.geostow.internal.folder.PlanFolder;
import org.geostow.internal.folder.Table;
import org.geostow.internal.store.Location;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Brings each group's rows together from all the files of a plan folder.
 *
 * @param spark where to do it, or null to do it in this thread
 */
record StoredGroups(PlanFolder folder, @Nullable JavaSparkContext spark) {
    /** Chooses groups by name. */
    interface Choice extends Predicate<String>, Serializable {}

    /** Works through some of the groups. */
    interface Task<R> extends Serializable {
        List<R> apply(Iterator<StoredGroup> groups) throws IOException;
    }

    <R> List<R> map(Choice choice, Task<R> task) throws IOException {
        List<PartReader.File> files = new ArrayList<>();
        for (Table table : Table.BY_GROUP) {
            for (Location part : folder.parts(table)) {
                files.add(new PartReader.File(table, part.name()));
            }
        }
        return spark == null ? task.apply(readHere(files, choice)) : mapOnSpark(spark, folder, files, choice, task);
    }

    private Iterator<StoredGroup> readHere(List<PartReader.File> files, Choice choice) throws IOException {
        Map<String, List<StoredGroup>> pieces = new TreeMap<>();
        for (PartReader.File file : files) {
            for (StoredGroup piece : PartReader.read(folder, file, choice)) {
                pieces.computeIfAbsent(piece.group(), group -> new ArrayList<>())
                        .add(piece);
            }
        }
        return pieces.entrySet().stream()
                .map(group -> StoredGroup.of(group.getKey(), group.getValue()))
                .iterator();
    }

    private static <R> List<R> mapOnSpark(
            JavaSparkContext spark, PlanFolder folder, List<PartReader.File> files, Choice choice, Task<R> task) {
        return spark.parallelize(files, Math.max(1, files.size()))
                .flatMap(file -> PartReader.read(folder, file, choice).iterator())
                .mapToPair(piece -> new Tuple2<>(piece.group(), piece))
                .groupByKey(Math.max(spark.defaultParallelism(), files.size() / Table.BY_GROUP.size()))
                .map(group -> StoredGroup.of(group._1(), group._2()))
                .mapPartitions(groups -> task.apply(groups).iterator())
                .collect();
    }
}
