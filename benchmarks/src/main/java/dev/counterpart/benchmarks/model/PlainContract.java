package dev.counterpart.benchmarks.model;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import java.util.List;

/** The plain workload as private fields. */
@DataContract
public final class PlainContract implements Sample {
  @DataMember private long id;
  @DataMember private String name;
  @DataMember private String email;
  @DataMember private String city;
  @DataMember private int age;
  @DataMember private int score;
  @DataMember private boolean active;
  @DataMember private List<String> tags;

  public PlainContract() {}

  public PlainContract(PlainRecord source) {
    id = source.id();
    name = source.name();
    email = source.email();
    city = source.city();
    age = source.age();
    score = source.score();
    active = source.active();
    tags = source.tags();
  }

  @Override
  public List<Object> values() {
    return List.of(id, name, email, city, age, score, active, tags);
  }
}
