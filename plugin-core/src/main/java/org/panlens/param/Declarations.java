package org.panlens.param;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.panlens.param.Parameter.Scale;

/**
 * Collects the parameters as they are declared, and gives each its index and name.
 *
 * <p>Some hosts, Ardour among them, store automation by a parameter's place in the list. So the
 * list is in the order of the editions, and one that is added displaces none that was released.
 */
final class Declarations {
  private final List<Parameter> declared = new ArrayList<>();

  Group group(int firstNumber, String idPrefix, String namePrefix) {
    return new Group(firstNumber, idPrefix, namePrefix, 1, new ArrayList<>());
  }

  /** Ends the declarations. */
  List<Parameter> all() {
    List<Parameter> all =
        declared.stream().sorted(Comparator.comparingInt(Parameter::edition)).toList();
    for (int index = 0; index < all.size(); index++) {
      all.get(index).place(index);
    }
    return all;
  }

  /** Parameters that share the start of their numbers, ids and names. */
  final class Group {
    private final int firstNumber;
    private final String idPrefix;
    private final String namePrefix;
    private final int edition;
    private final List<Parameter> members;

    private Group(
        int firstNumber, String idPrefix, String namePrefix, int edition, List<Parameter> members) {
      this.firstNumber = firstNumber;
      this.idPrefix = idPrefix;
      this.namePrefix = namePrefix;
      this.edition = edition;
      this.members = members;
    }

    /** The same group, for the parameters that a later edition adds to it. */
    Group since(int laterEdition) {
      return new Group(firstNumber, idPrefix, namePrefix, laterEdition, members);
    }

    Parameter add(int number, String id, Scale scale, double defaultValue, String help) {
      StringJoiner name = new StringJoiner(" ", namePrefix, "");
      for (String word : id.split("\\.", -1)) {
        name.add(Character.toUpperCase(word.charAt(0)) + word.substring(1));
      }
      Parameter parameter =
          new Parameter(
              edition,
              firstNumber + number,
              idPrefix + id,
              name.toString(),
              scale,
              defaultValue,
              help);
      declared.add(parameter);
      members.add(parameter);
      return parameter;
    }

    List<Parameter> members() {
      return List.copyOf(members);
    }
  }
}
