package org.panlens.cli.stream;

import static java.util.concurrent.CompletableFuture.runAsync;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** While this thread processes a block, one more reads the next and another writes the last. */
final class BlockPipeline {
  private BlockPipeline() {}

  /** Goes on to the last block or the first failure. No stage is running when it ends. */
  static void run(
      int outputs, Consumer<Block> read, Consumer<Block> process, Consumer<Block> write) {
    List<Block> ring = List.of(new Block(outputs), new Block(outputs), new Block(outputs));
    ExecutorService threads = Executors.newFixedThreadPool(2);
    CompletableFuture<Void> reading = runAsync(() -> read.accept(ring.get(0)), threads);
    CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    try {
      boolean more = true;
      for (int n = 0; more; n = (n + 1) % ring.size()) {
        Block block = ring.get(n);
        Block next = ring.get((n + 1) % ring.size());
        await(reading);
        more = !block.last;
        if (more) {
          reading = runAsync(() -> read.accept(next), threads);
        }
        process.accept(block);
        await(writing);
        writing = runAsync(() -> write.accept(block), threads);
      }
      await(writing);
    } finally {
      CompletableFuture.allOf(reading, writing).exceptionally(failure -> null).join();
      threads.shutdown();
    }
  }

  private static void await(CompletableFuture<Void> stage) {
    try {
      stage.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    }
  }
}
