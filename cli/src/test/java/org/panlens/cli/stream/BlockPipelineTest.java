package org.panlens.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockPipelineTest {
  private final AtomicInteger read = new AtomicInteger();
  private final List<Integer> written = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5, 300})
  void everyBlockGoesThroughEveryStageOnceAndInOrder(int blocks) {
    run(blocks, -1, 0);

    assertThat(read).hasValue(blocks);
    assertThat(written).isEqualTo(IntStream.range(0, blocks).boxed().toList());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 9", "0, 19", "1, 0", "1, 19", "2, 0", "2, 9", "2, 19"})
  void aFailureOfAnyStageIsThrownAndNoLaterBlockIsWritten(int stage, int block) {
    assertThatThrownBy(() -> run(20, stage, block)).hasMessage("stage " + stage);

    assertThat(written).allMatch(number -> number < block);
  }

  private void run(int blocks, int failingStage, int failingBlock) {
    List<Consumer<Block>> checks = new ArrayList<>();
    for (int stage : new int[] {0, 1, 2}) {
      checks.add(
          block -> {
            if (stage == failingStage && block.left[0] == failingBlock) {
              throw new IllegalStateException("stage " + stage);
            }
          });
    }
    Consumer<Block> reading =
        block -> {
          block.left[0] = read.getAndIncrement();
          block.last = read.get() == blocks;
        };
    BlockPipeline.run(
        1,
        reading.andThen(checks.get(0)),
        checks.get(1).andThen(block -> block.right[0] = block.left[0]),
        checks.get(2).andThen(block -> written.add((int) block.right[0])));
  }
}
