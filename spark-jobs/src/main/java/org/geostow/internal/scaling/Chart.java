package org.geostow.internal.scaling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Draws studies as bar charts in one SVG file. Projected bars are pale, and stand in a marked field. */
public final class Chart {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#e69f00", "#cc79a7", "#009e73", "#56b4e9", "#8a8a8a");
    private static final int COLUMNS = 3;
    private static final int MARGIN = 20;
    private static final int PANEL_WIDTH = 400;
    private static final int PANEL_HEIGHT = 220;
    private static final int PLOT_WIDTH = PANEL_WIDTH - MARGIN;
    private static final int BASELINE = 180;
    private static final int TALLEST_BAR = 115;
    private static final int HEADING_HEIGHT = 50;
    private static final int STUDY_HEIGHT = HEADING_HEIGHT + 2 * PANEL_HEIGHT;

    /** A quantity for each point, in parts that are stacked. */
    private record Panel(String title, boolean withProjection, Function<Point, List<Double>> parts) {}

    private final StringBuilder svg = new StringBuilder();

    private Chart() {}

    public static String svg(List<Study> studies) {
        Chart chart = new Chart();
        int width = MARGIN + COLUMNS * PANEL_WIDTH;
        int height = studies.size() * STUDY_HEIGHT;
        chart.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'>", width, height);
        chart.add("<title>Geostow scaling study</title><rect width='%d' height='%d' fill='white'/>", width, height);
        for (int i = 0; i < studies.size(); i++) {
            chart.add("<g transform='translate(%d %d)'>", MARGIN, i * STUDY_HEIGHT);
            chart.draw(studies.get(i));
            chart.add("</g>");
        }
        return chart.svg.append("</svg>\n").toString();
    }

    private void draw(Study study) {
        Point base = study.points().get(0);
        String heading = study.kind() == Study.Kind.STRONG
                ? String.format(Locale.ROOT, "Strong scaling: %,d boxes", base.boxes())
                : String.format(Locale.ROOT, "Weak scaling: %,d boxes for each core", base.boxes() / base.cores());
        add("<text y='32' font-size='20' font-weight='bold'>%s</text>", heading);
        int index = 0;
        for (String stage : study.stages()) {
            int x = COLUMNS * PANEL_WIDTH - 80 * (study.stages().size() - index);
            add("<rect x='%d' y='21' width='12' height='12' fill='%s'/>", x, colour(index++));
            add("<text x='%d' y='32' font-size='13'>%s</text>", x + 16, stage);
        }
        List<Panel> panels = List.of(
                new Panel(
                        "Seconds, by stage",
                        true,
                        point -> List.copyOf(point.stageSeconds().values())),
                new Panel("Boxes per second", true, point -> List.of(point.boxesPerSecond())),
                new Panel("Speed-up", true, point -> List.of(study.speedUp(point))),
                new Panel("Efficiency, %", true, point -> List.of(100 * study.efficiency(point))),
                new Panel("Task skew: longest solve task over the mean", false, point -> List.of(point.taskSkew())),
                new Panel("Shuffle bytes", false, point -> List.of((double) point.shuffleBytes())));
        for (int i = 0; i < panels.size(); i++) {
            add(
                    "<g transform='translate(%d %d)'>",
                    i % COLUMNS * PANEL_WIDTH, HEADING_HEIGHT + i / COLUMNS * PANEL_HEIGHT);
            draw(panels.get(i), study);
            add("</g>");
        }
    }

    private void draw(Panel panel, Study study) {
        List<Point> points = study.points().stream()
                .filter(point -> panel.withProjection() || !point.projected())
                .toList();
        double slot = (double) PLOT_WIDTH / study.points().size();
        double top = points.stream().mapToDouble(point -> total(panel, point)).reduce(Double.MIN_NORMAL, Math::max);
        add("<text y='14' font-size='14' font-weight='bold'>%s</text>", panel.title());
        if (panel.withProjection()) {
            double x =
                    slot * points.stream().filter(point -> !point.projected()).count();
            add("<rect x='%.1f' y='24' width='%.1f' height='%d' fill='#f1f1f1'/>", x, PLOT_WIDTH - x, BASELINE - 24);
            add("<text x='%.1f' y='39' font-size='12' font-style='italic'>Projection, not measured</text>", x + 6);
        }
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            double y = BASELINE;
            List<Double> parts = panel.parts().apply(point);
            for (int part = 0; part < parts.size(); part++) {
                double height = parts.get(part) / top * TALLEST_BAR;
                y -= height;
                add(
                        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s' opacity='%s'/>",
                        slot * (i + 0.15),
                        y,
                        slot * 0.7,
                        height,
                        parts.size() == 1 ? "#334155" : colour(part),
                        point.projected() ? "0.4" : "1");
            }
            label(slot * (i + 0.5), y - 4, brief(total(panel, point)));
            label(slot * (i + 0.5), BASELINE + 14, Integer.toString(point.cores()));
        }
        add("<path d='M0 %dH%d' stroke='black'/>", BASELINE, PLOT_WIDTH);
        label(PLOT_WIDTH / 2.0, BASELINE + 28, "cores");
    }

    private static double total(Panel panel, Point point) {
        return panel.parts().apply(point).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private static String colour(int stage) {
        return COLOURS.get(stage % COLOURS.size());
    }

    /** Writes three digits, as in 1.25M. */
    private static String brief(double value) {
        int thousands = value < 1000 ? 0 : Math.min(4, (int) Math.log10(value) / 3);
        BigDecimal digits = BigDecimal.valueOf(value).movePointLeft(3 * thousands);
        return digits.round(new MathContext(3)).stripTrailingZeros().toPlainString()
                + List.of("", "k", "M", "G", "T").get(thousands);
    }

    private void label(double x, double y, String text) {
        add("<text x='%.1f' y='%.1f' font-size='11' text-anchor='middle'>%s</text>", x, y, text);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
