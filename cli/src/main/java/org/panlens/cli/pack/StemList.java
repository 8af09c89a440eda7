package org.panlens.cli.pack;

import java.io.PrintWriter;
import java.util.Locale;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.format.StemModel;
import org.panlens.param.Parameters;

/** Lists the stems with the numbers that a zone's {@code stem} parameter takes. */
final class StemList {
  private StemList() {}

  static void print(SideHeader header, PrintWriter out) {
    int number = 1;
    for (StemModel stem : header.stems()) {
      String position = Parameters.zone(0).position().format(Math.round(stem.position()));
      String kind = stem.axes().size() == 1 ? "mono" : "stereo";
      out.printf(Locale.ROOT, "%d  %-6s  %-4s  %s%n", number++, kind, position, stem.name());
    }
    out.flush();
  }
}
