package com.acme.flat;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.core.model.ScalarContract;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns contracts into plans. */
final class Planner {
  /** A record's plan is noted before its members are planned, since they may lead back to it. */
  private final Map<DataType, Plan> records = new HashMap<>();

  Plan plan(DataType type) {
    Contract contract = Contract.of(type);
    if (!contract.faults().isEmpty()) {
      throw new InvalidContractException(String.join("\n", contract.faults()));
    } else if (contract instanceof ScalarContract scalar) {
      return new ScalarPlan(parserOf(scalar));
    } else if (contract instanceof ListContract list && list.readFault() == null) {
      return new ListPlan(list, plan(list.itemType()));
    } else if (contract instanceof CustomContract custom) {
      return new SurrogatePlan(custom, plan(custom.surrogateType()));
    } else if (contract instanceof ObjectContract object && type.rawClass().isRecord()) {
      return records.containsKey(object.type()) ? records.get(object.type()) : planRecord(object);
    }
    throw new InvalidContractException(type + " has no flat form");
  }

  private Plan planRecord(ObjectContract contract) {
    List<Member> members = contract.members().stream().filter(Member::isComponent).toList();
    var plan = new RecordPlan(contract.canonicalConstructor(), members, new ArrayList<>());
    records.put(contract.type(), plan);
    members.forEach(member -> plan.parts.add(plan(member.type())));
    return plan;
  }

  private static Function<String, Object> parserOf(ScalarContract scalar) {
    return switch (scalar.kind()) {
      case STRING -> text -> text;
      case INT32 -> Integer::valueOf;
      case INT64 -> Long::valueOf;
      case DECIMAL -> BigDecimal::new;
      default -> throw new InvalidContractException(scalar + " has no flat form");
    };
  }

  private record ScalarPlan(Function<String, Object> parser) implements Plan {
    @Override
    public void write(String path, Object value, Map<String, String> out) {
      out.put(path, value.toString());
    }

    @Override
    public Object read(String path, String text, Map<String, String> in) {
      try {
        return parser.apply(text);
      } catch (NumberFormatException e) {
        throw new SerializationException(path + " is not a number", e);
      }
    }
  }

  /** Null items have no form, since the first absent index ends the list. */
  private record ListPlan(ListContract contract, Plan item) implements Plan {
    @Override
    public void write(String path, Object value, Map<String, String> out) {
      out.put(path, "[]");
      List<Object> items = new ArrayList<>();
      contract.forEach(value, items::add);
      if (items.contains(null)) {
        throw new SerializationException(path + " holds null");
      }
      for (int i = 0; i < items.size(); i++) {
        item.write(path + "." + i, items.get(i), out);
      }
    }

    @Override
    public Object read(String path, String text, Map<String, String> in) {
      Object buffer = contract.newBuffer();
      for (int i = 0; in.containsKey(path + "." + i); i++) {
        contract.add(buffer, item.readOrNull(path + "." + i, in));
      }
      return contract.build(buffer);
    }
  }

  private record SurrogatePlan(CustomContract contract, Plan standIn) implements Plan {
    @Override
    public void write(String path, Object value, Map<String, String> out) {
      standIn.write(path, contract.toSurrogate(value), out);
    }

    @Override
    public Object read(String path, String text, Map<String, String> in) {
      return contract.fromSurrogate(standIn.read(path, text, in));
    }
  }

  private record RecordPlan(Operation constructor, List<Member> members, List<Plan> parts)
      implements Plan {
    @Override
    public void write(String path, Object value, Map<String, String> out) {
      out.put(path, "{}");
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).writeOrNull(pathOf(path, i), members.get(i).get(value), out);
      }
    }

    @Override
    public Object read(String path, String text, Map<String, String> in) {
      Object[] arguments = new Object[parts.size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = parts.get(i).readOrNull(pathOf(path, i), in);
        if (arguments[i] == null && members.get(i).type().rawClass().isPrimitive()) {
          throw new SerializationException(pathOf(path, i) + " is missing");
        }
      }
      return constructor.create(arguments);
    }

    private String pathOf(String owner, int member) {
      return owner + "." + members.get(member).javaName();
    }
  }
}
