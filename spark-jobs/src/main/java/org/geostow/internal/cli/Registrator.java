package org.geostow.internal.cli;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.serializer.KryoRegistrator;
import org.geostow.internal.audit.Audit;
import org.geostow.internal.audit.Findings;
import org.geostow.internal.input.OrderBook;
import org.geostow.internal.plan.PlanJob;
import org.geostow.internal.report.Overview;
import org.geostow.internal.spark.KryoRecords;

/** Registers with Kryo everything that any of the jobs sends between JVMs. */
public final class Registrator implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
        for (Class<?> type : List.of(Object[].class, ArrayList.class, HashMap.class, TreeMap.class)) {
            kryo.register(type);
        }
        // Each is sent once for a task, so its speed does not matter.
        kryo.register(Overview.class, new JavaSerializer());
        kryo.register(Findings.class, new JavaSerializer());
        KryoRecords.register(
                kryo,
                Stream.of(OrderBook.TRAVELLING, PlanJob.TRAVELLING, Audit.TRAVELLING)
                        .flatMap(List::stream)
                        .toList());
    }
}
