package org.geostow.internal.input;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** A Hadoop configuration that travels with every task, and therefore without its thousand default values. */
final class HadoopSettings implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<String, String> changed = new HashMap<>();
    private transient @Nullable Configuration configuration;

    HadoopSettings(Configuration configuration) {
        this.configuration = configuration;
        for (Map.Entry<String, String> setting : configuration) {
            String[] sources = configuration.getPropertySources(setting.getKey());
            if (sources == null || sources.length == 0 || !sources[sources.length - 1].endsWith("-default.xml")) {
                changed.put(setting.getKey(), setting.getValue());
            }
        }
    }

    Configuration configuration() {
        if (configuration == null) {
            Configuration rebuilt = new Configuration();
            changed.forEach(rebuilt::set);
            configuration = rebuilt;
        }
        return configuration;
    }

    /** Returns a path's file system. A local one ignores {@code .crc} files, which go stale when users edit. */
    FileSystem fileSystem(Path path) throws IOException {
        FileSystem system = path.getFileSystem(configuration());
        return system instanceof LocalFileSystem local ? local.getRaw() : system;
    }
}
