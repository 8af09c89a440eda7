package org.panlens.ui.model;

import java.util.regex.Pattern;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/** Reads what is typed into a control. */
public final class TypedValue {
  private static final Pattern PLACE = Pattern.compile("[lrc].*|.*\\d[lr]");

  private TypedValue() {}

  /**
   * The parameter's value. For Move, a place such as {@code R30} is where the zone's sound is to
   * go.
   *
   * @throws PanlensException that calls the parameter by its name, not by the id that files use
   */
  public static double read(Session session, Parameter parameter, String typed) {
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      if (parameter.equals(Parameters.zone(zone).move())
          && PLACE.matcher(Typed.fold(typed)).matches()) {
        return parse(Parameters.zone(zone).position(), parameter.name(), typed)
            - ZoneShape.of(zone, session).centre();
      }
    }
    return parse(parameter, parameter.name(), typed);
  }

  private static double parse(Parameter parameter, String name, String typed) {
    try {
      return parameter.parse(typed);
    } catch (PanlensException e) {
      throw new PanlensException(String.valueOf(e.getMessage()).replace(parameter.id(), name), e);
    }
  }
}
