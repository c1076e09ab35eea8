package org.geostow.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geostow.load.Plan;

/** Writes {@code report.html}, the workbook {@code plan.xlsx}, and each group's loading sheets under {@code sheets/}. */
public final class Report {
    static final String PAGE = "report.html";
    static final String WORKBOOK = "plan.xlsx";

    /** Small enough that a part's page has room for every box, even if no two are alike. */
    private static final int BOXES_PER_PART = 50_000;

    private Report() {}

    /**
     * Writes the report of a night.
     *
     * @param excerpts those of {@link Overview#groupsToDetail}, in any order
     * @param notes warnings to show at the top
     */
    public static void write(Overview overview, List<Excerpt> excerpts, List<String> notes, ReportFiles files)
            throws IOException {
        Map<String, Excerpt> byGroup = new HashMap<>();
        excerpts.forEach(excerpt -> byGroup.put(excerpt.plan().group(), excerpt));
        List<Shipment> shipments = new ArrayList<>();
        for (GroupSummary row : overview.rows()) {
            Excerpt excerpt = byGroup.get(row.group());
            if (excerpt != null) {
                shipments.add(Shipment.of(row, excerpt));
            }
        }
        try (Writer out = writer(files, PAGE)) {
            ReportPage.write(overview, shipments, notes, out);
        }
        try (OutputStream out = files.create(WORKBOOK)) {
            PlanWorkbook.write(overview, shipments, out);
        }
        for (Shipment shipment : shipments) {
            if (!shipment.stowages().isEmpty()) {
                try (Writer out = writer(files, shipment.sheetsFile())) {
                    LoadingSheets.write(shipment, out);
                }
            }
        }
    }

    /**
     * Writes the report of one whole group in a folder under {@code reports/}, or in several for a giant group.
     *
     * @return the names of the pages
     */
    public static List<String> writeGroup(Plan plan, ReportFiles files) throws IOException {
        Overview overview = new Overview().add(GroupSummary.of(plan));
        List<Excerpt> parts = Excerpt.split(plan, BOXES_PER_PART);
        List<String> pages = new ArrayList<>();
        for (int part = 1; part <= parts.size(); part++) {
            String folder = "reports/" + FileNames.of(plan.group()) + (parts.size() > 1 ? "/part-" + part : "") + "/";
            List<String> notes = parts.size() > 1
                    ? List.of("This is part " + part + " of " + parts.size()
                            + ". The other containers of the group are in the folders beside this one.")
                    : List.of();
            write(overview, List.of(parts.get(part - 1)), notes, name -> files.create(folder + name));
            pages.add(folder + PAGE);
        }
        return pages;
    }

    private static Writer writer(ReportFiles files, String name) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(files.create(name), UTF_8));
    }
}
