import org.apache.spark.sql.SparkSession;

/**
 * Writes rows like placements to Parquet with Spark SQL and does nothing else. SparkBench runs this file as a source
 * program on Spark's jars, with the row count and the folder as arguments.
 */
public final class BareWrite {
    public static void main(String[] args) {
        long start = System.nanoTime();
        SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .getOrCreate();
        spark.range(Long.parseLong(args[0]))
                .selectExpr(
                        "concat('G', id div 1000) as `group`",
                        "id div 170 % 6 as container_no",
                        "'40HC' as container",
                        "id % 170 as seq",
                        "concat('B', id div 17 % 59) as item",
                        "double(pmod(hash(id), 12000)) as x_mm",
                        "double(pmod(hash(id, 1), 2350)) as y_mm",
                        "double(pmod(hash(id, 2), 2700)) as z_mm",
                        "double(id div 17 % 59) as length_mm",
                        "double(id div 17 % 53) as width_mm",
                        "double(id div 17 % 47) as height_mm",
                        "cast(null as long) as stop",
                        "cast(null as string) as bundle")
                .write()
                .parquet(args[1]);
        spark.stop();
        System.out.println("seconds " + (System.nanoTime() - start) / 1e9);
    }
}
