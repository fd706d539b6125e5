package com.acme.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.InvalidContractException;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FlatFormatTest {
  record Tree(int weight, Year planted, Set<String> tags, List<Tree> branches) {}

  record Stock(Map<String, Integer> counts) {}

  private final FlatFormat<Tree> format = new FlatFormat<>(Tree.class);

  @Test
  void aRecursiveTypeWithCollectionsAndSurrogatesComesBack() {
    var tree =
        new Tree(2, Year.of(1999), Set.of("oak"), List.of(new Tree(1, null, null, List.of())));

    assertThat(format.read("t", format.write("t", tree))).isEqualTo(tree);
  }

  @Test
  void anEntryThatNothingTakesIsAnError() {
    assertThatThrownBy(() -> format.read("t", Map.of("t", "{}", "t.weight", "1", "t.age", "3")))
        .hasMessageContaining("t.age");
  }

  @Test
  void aTypeWithNoFormIsRefusedWhenTheFormatIsBuilt() {
    assertThatThrownBy(() -> new FlatFormat<>(Stock.class))
        .isInstanceOf(InvalidContractException.class);
  }
}
