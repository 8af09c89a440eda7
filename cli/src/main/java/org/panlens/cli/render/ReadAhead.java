package org.panlens.cli.render;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fills blocks on a thread of its own. A failure there is thrown when its block's turn comes. */
final class ReadAhead implements Feed {
  private static final int DEPTH = 4;

  private final Consumer<Block> filler;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final Queue<CompletableFuture<Block>> coming = new ArrayDeque<>();
  private volatile boolean ended;
  private @Nullable Block lent;

  ReadAhead(Consumer<Block> filler) {
    this.filler = filler;
    for (int block = 0; block < DEPTH; block++) {
      order(new Block());
    }
  }

  @Override
  public Block next() {
    if (lent != null) {
      order(lent);
    }
    try {
      lent = coming.remove().join();
      return lent;
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    }
  }

  private void order(Block block) {
    coming.add(CompletableFuture.supplyAsync(() -> fill(block), thread));
  }

  private Block fill(Block block) {
    boolean full = false;
    try {
      if (!ended) {
        filler.accept(block);
        full = block.count == Block.FULL;
      }
      return block;
    } finally {
      if (!full) {
        ended = true;
      }
    }
  }

  /** Waits for a read that is under way, as its file is closed next. */
  @Override
  public void close() {
    ended = true;
    coming.forEach(block -> block.exceptionally(failure -> null).join());
    thread.shutdown();
  }
}
