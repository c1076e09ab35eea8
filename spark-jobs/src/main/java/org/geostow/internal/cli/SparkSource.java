package org.geostow.internal.cli;

import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;

/** Where commands get Spark from, once they need it. */
public interface SparkSource {
    /** Returns a context with these properties; the one from the call before, if that asked for the same. */
    JavaSparkContext with(Map<String, String> properties);
}
