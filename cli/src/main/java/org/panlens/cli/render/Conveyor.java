package org.panlens.cli.render;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Takes blocks through three stages, in order, up to the last one or the first failure. */
final class Conveyor {
  private static final int BLOCKS = 4;

  private final Consumer<Block> fill;
  private final Consumer<Block> process;
  private final Consumer<Block> drain;
  private boolean filledAll;
  private boolean drainFailed;
  private volatile boolean over;

  Conveyor(Consumer<Block> fill, Consumer<Block> process, Consumer<Block> drain) {
    this.fill = fill;
    this.process = process;
    this.drain = drain;
  }

  void runOnThisThread() {
    Block block = new Block();
    do {
      fill.andThen(process).andThen(drain).accept(block);
    } while (!block.isLast());
  }

  /** Fills and drains on a thread each. Both are idle when it returns or throws. */
  void runSideBySide() {
    ExecutorService filler = Executors.newSingleThreadExecutor();
    ExecutorService drainer = Executors.newSingleThreadExecutor();
    Queue<CompletableFuture<Block>> coming = new ArrayDeque<>();
    try {
      while (coming.size() < BLOCKS) {
        coming.add(CompletableFuture.supplyAsync(() -> filled(new Block()), filler));
      }
      for (boolean last = false; !last; ) {
        Block block = await(coming.remove());
        last = block.isLast();
        process.accept(block);
        coming.add(
            CompletableFuture.supplyAsync(() -> drained(block), drainer)
                .thenApplyAsync(this::filled, filler));
      }
      coming.forEach(Conveyor::await);
    } finally {
      over = true;
      coming.forEach(block -> block.exceptionally(failure -> null).join());
      List.of(filler, drainer).forEach(ExecutorService::shutdown);
    }
  }

  private Block filled(Block block) {
    if (!filledAll && !over) {
      filledAll = true; // and so it stays if this throws
      fill.accept(block);
      filledAll = block.isLast();
    }
    return block;
  }

  private Block drained(Block block) {
    if (!drainFailed && !over) {
      drainFailed = true; // likewise
      drain.accept(block);
      drainFailed = false;
    }
    return block;
  }

  private static Block await(CompletableFuture<Block> block) {
    try {
      return block.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    }
  }
}
