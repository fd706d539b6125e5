package dev.counterpart.benchmarks.model;

import java.util.List;

/** The plain workload as a bean. */
public final class PlainBean implements Sample {
  private long id;
  private String name;
  private String email;
  private String city;
  private int age;
  private int score;
  private boolean active;
  private List<String> tags;

  public PlainBean() {}

  public PlainBean(PlainRecord source) {
    id = source.id();
    name = source.name();
    email = source.email();
    city = source.city();
    age = source.age();
    score = source.score();
    active = source.active();
    tags = source.tags();
  }

  public long getId() {
    return id;
  }

  public void setId(long id) {
    this.id = id;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }

  public String getCity() {
    return city;
  }

  public void setCity(String city) {
    this.city = city;
  }

  public int getAge() {
    return age;
  }

  public void setAge(int age) {
    this.age = age;
  }

  public int getScore() {
    return score;
  }

  public void setScore(int score) {
    this.score = score;
  }

  public boolean isActive() {
    return active;
  }

  public void setActive(boolean active) {
    this.active = active;
  }

  public List<String> getTags() {
    return tags;
  }

  public void setTags(List<String> tags) {
    this.tags = tags;
  }

  @Override
  public List<Object> values() {
    return List.of(id, name, email, city, age, score, active, tags);
  }
}
