package org.lotka.study.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.lotka.study.Failures;

/** The threads of one run, and the signals that pass between them and the thread that waits. */
final class Workers implements AutoCloseable {
  /** Walks over a long equation's derivatives go deep. */
  private static final long STACK_BYTES = 16L << 20;

  private final int count;
  private final ThreadPoolExecutor pool;
  private volatile Optional<RuntimeException> stop = Optional.empty();
  private int unfinished;
  private boolean news;

  Workers(int count) {
    this.count = count;
    pool =
        new ThreadPoolExecutor(
            count,
            count,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> {
              ThreadGroup group = Thread.currentThread().getThreadGroup();
              Thread thread = new Thread(group, work, "Lotka worker", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
  }

  int count() {
    return count;
  }

  /** Adds threads until there are so many. The extra ones end with the tasks that need them. */
  synchronized void widenTo(int threads) {
    if (threads > pool.getCorePoolSize()) {
      pool.setMaximumPoolSize(threads);
      pool.setCorePoolSize(threads);
    }
  }

  /** Starts the tasks in order, as threads come free. */
  void start(List<Runnable> tasks) {
    synchronized (this) {
      unfinished += tasks.size();
    }
    tasks.forEach(task -> pool.execute(() -> attempt(task)));
  }

  /** Offers work to a thread that has no task left. Nobody waits for it. */
  void offer(Runnable help) {
    try {
      pool.execute(help);
    } catch (RejectedExecutionException closed) {
      throw new CancellationException();
    }
  }

  /** Waits for news or for the time to pass, and says whether all tasks have ended. */
  synchronized boolean awaitNews(long millis) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (unfinished > 0 && stop.isEmpty()) {
        wait(millis);
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      stop(new CancellationException());
    }
    if (stop.isPresent()) {
      throw stop.get();
    }
    return unfinished == 0;
  }

  synchronized void announce() {
    if (!news) {
      news = true;
      notifyAll();
    }
  }

  synchronized boolean hasNews() {
    return news;
  }

  synchronized void forgetNews() {
    news = false;
  }

  /** Ends the run. The thread that waits throws the first reason given. */
  synchronized void stop(RuntimeException reason) {
    stop = stop.or(() -> Optional.of(reason));
    notifyAll();
  }

  void checkRunning() {
    if (stop.isPresent()) {
      throw new CancellationException();
    }
  }

  @Override
  public void close() {
    stop(new CancellationException());
    pool.shutdownNow();
  }

  private void attempt(Runnable task) {
    try {
      checkRunning();
      task.run();
    } catch (RuntimeException failure) {
      stop(failure);
    } catch (Error failure) {
      stop(new IllegalStateException(Failures.of(failure), failure));
    } finally {
      endTask();
    }
  }

  private synchronized void endTask() {
    if (--unfinished == 0) {
      notifyAll();
    }
    int needed = Math.max(count, unfinished);
    if (needed < pool.getCorePoolSize()) {
      pool.setCorePoolSize(needed);
      pool.setMaximumPoolSize(needed);
    }
  }
}
