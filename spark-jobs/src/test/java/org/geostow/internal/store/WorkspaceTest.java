package org.geostow.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geostow.internal.folder.PlanFiles.location;
import static org.geostow.internal.folder.PlanFiles.names;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
    private static final Duration BEAT = Duration.ofMillis(100);

    @TempDir
    Path dir;

    private Location target;

    @BeforeEach
    void writeOldContent() throws IOException {
        target = location(dir.resolve("plan"));
        target.child("old").writeText("");
    }

    @Test
    void publishingReplacesTheWholeFolderAndCleansUp() throws IOException {
        try (Workspace workspace = Workspace.open(target)) {
            workspace.draft().child("new").writeText("");
            workspace.kept("journal").writeText("");
            assertThat(names(target)).containsExactly("old");

            workspace.publish();
        }

        assertThat(names(target)).containsExactly("new");
        assertThat(names(dir)).containsExactly("plan");
    }

    @Test
    void aFailedRenamePutsTheOldContentBack() throws IOException {
        try (Workspace workspace = Workspace.open(target)) {
            assertThatThrownBy(workspace::publish).isInstanceOf(IOException.class);
        }

        assertThat(names(target)).containsExactly("old");
    }

    @Test
    void theNextRunPutsBackWhatARunHadMovedAsideWhenItDied() throws IOException {
        target.moveTo(location(dir.resolve(".plan.geostow/previous")));

        Workspace.open(target).close();

        assertThat(names(target)).containsExactly("old");
    }

    @Test
    void aRunThatLostItsLockCannotPublish() throws IOException {
        try (Workspace workspace = Workspace.open(target)) {
            workspace.draft().makeFolder();
            Files.delete(dir.resolve(".plan.geostow/lock"));

            assertThatThrownBy(workspace::publish).hasMessageContaining("another run has taken over");
        }
    }

    @Test
    void aHeartbeatKeepsOthersOutUntilTheLockIsClosed() throws IOException {
        try (FolderLock first = HeartbeatLock.tryToTake(target, BEAT).orElseThrow()) {
            assertThat(HeartbeatLock.tryToTake(target, Duration.ofSeconds(1))).isEmpty();
            assertThat(first.isHeld()).isTrue();
        }

        assertThat(names(target)).containsExactly("old");
    }

    @Test
    void aSilentLockIsTakenOverAndItsHolderCanTell() throws IOException {
        try (FolderLock silent =
                        HeartbeatLock.tryToTake(target, Duration.ofDays(1)).orElseThrow();
                FolderLock next = HeartbeatLock.tryToTake(target, BEAT).orElseThrow()) {
            assertThat(silent.isHeld()).isFalse();
            assertThat(next.isHeld()).isTrue();
        }
    }
}
