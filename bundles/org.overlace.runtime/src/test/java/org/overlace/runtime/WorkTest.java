package org.overlace.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkTest {
  @ParameterizedTest
  @CsvSource({"1, 100", "2, 0", "2, 1", "3, 2", "3, 1009", "8, 100003"})
  void aLoopVisitsEveryIndexOnce(int threads, int count) {
    var visits = new AtomicIntegerArray(count);
    new Work(threads, Progress.NONE).forEach(count, visits::incrementAndGet);
    assertTrue(IntStream.range(0, count).allMatch(index -> visits.get(index) == 1));
  }

  @Test
  void noTwoThreadsShareAState() {
    List<long[]> sums =
        new Work(4, Progress.NONE)
            .forEach(1_000_000, () -> new long[1], (sum, index) -> sum[0] += index);
    assertEquals(999_999L * 1_000_000 / 2, sums.stream().mapToLong(sum -> sum[0]).sum());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void loopsNest(int threads) {
    var work = new Work(threads, Progress.NONE);
    var visits = new AtomicIntegerArray(1000);
    work.forEach(
        10,
        i ->
            work.forEach(
                10, j -> work.forEach(10, k -> visits.incrementAndGet(100 * i + 10 * j + k))));
    assertTrue(IntStream.range(0, 1000).allMatch(index -> visits.get(index) == 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 500, 999})
  void whatABodyThrowsReachesTheCallerUnwrapped(int failing) {
    var work = new Work(3, Progress.NONE);
    var error = new OutOfMemoryError("planned");
    IntConsumer body =
        index -> {
          if (index == failing) {
            throw error;
          }
        };
    assertSame(
        error, assertThrows(Error.class, () -> work.forEach(2, outer -> work.forEach(1000, body))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void cancellingEndsALoopEarlyAndStartsNoPhase(int threads) {
    var visits = new AtomicInteger();
    var work =
        new Work(
            threads,
            new Progress() {
              @Override
              public boolean isCancelled() {
                return visits.get() > 10;
              }
            });
    assertThrows(
        CancellationException.class,
        () -> work.forEach(100_000, index -> visits.incrementAndGet()));
    assertTrue(visits.get() < 5_000, visits::toString);
    assertThrows(CancellationException.class, () -> work.phase("solve", "Solving", () -> 1));
    assertEquals(Map.of(), work.seconds());
  }

  @Test
  void phasesAreAnnouncedAndNestedOnesAreBookedOnce() {
    var tasks = new ArrayList<String>();
    var work =
        new Work(
            1,
            new Progress() {
              @Override
              public void started(String task) {
                tasks.add(task);
              }
            });
    long start = System.nanoTime();
    int sum =
        work.phase(
            "outer",
            "Solving",
            () -> work.phase("inner", "Adding", () -> IntStream.range(0, 60_000).sum()));
    double elapsed = (System.nanoTime() - start) * 1e-9;
    assertEquals(30_000 * 59_999, sum);
    assertEquals(List.of("Solving", "Adding"), tasks);
    assertEquals(List.of("inner", "outer"), List.copyOf(work.seconds().keySet()));
    assertTrue(work.seconds().get("outer") >= 0);
    assertTrue(work.seconds().get("outer") + work.seconds().get("inner") <= elapsed);
  }

  @Test
  void workNeedsAThread() {
    assertThrows(IllegalArgumentException.class, () -> new Work(0, Progress.NONE));
  }

  @Test
  void aLazyValueIsComputedOnceForAllThreads() {
    var calls = new AtomicInteger();
    var lazy = new Lazy<>(calls::incrementAndGet);
    new Work(4, Progress.NONE).forEach(1000, index -> assertEquals(1, lazy.get()));
    assertEquals(1, calls.get());
  }
}
