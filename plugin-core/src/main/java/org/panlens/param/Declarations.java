package org.panlens.param;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.panlens.param.Parameter.Scale;

/** Collects the parameters as they are declared, and gives each its index and name. */
final class Declarations {
  private final List<Parameter> all = new ArrayList<>();

  Group group(int firstNumber, String idPrefix, String namePrefix) {
    return new Group(firstNumber, idPrefix, namePrefix);
  }

  List<Parameter> all() {
    return List.copyOf(all);
  }

  /** Parameters that share the start of their numbers, ids and names. */
  final class Group {
    private final int firstNumber;
    private final String idPrefix;
    private final String namePrefix;
    private final List<Parameter> members = new ArrayList<>();

    private Group(int firstNumber, String idPrefix, String namePrefix) {
      this.firstNumber = firstNumber;
      this.idPrefix = idPrefix;
      this.namePrefix = namePrefix;
    }

    Parameter add(int number, String id, Scale scale, double defaultValue, String help) {
      StringJoiner name = new StringJoiner(" ", namePrefix, "");
      for (String word : id.split("\\.", -1)) {
        name.add(Character.toUpperCase(word.charAt(0)) + word.substring(1));
      }
      Parameter parameter =
          new Parameter(
              all.size(),
              firstNumber + number,
              idPrefix + id,
              name.toString(),
              scale,
              defaultValue,
              help);
      all.add(parameter);
      members.add(parameter);
      return parameter;
    }

    List<Parameter> members() {
      return List.copyOf(members);
    }
  }
}
