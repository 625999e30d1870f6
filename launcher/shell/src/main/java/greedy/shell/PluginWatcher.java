package greedy.shell;

import greedy.commands.Plugins;
import java.io.File;
import java.util.function.Consumer;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Hears from Felix File Install when the plugins folder changes. It claims every file, because File
 * Install by itself would replace a working bundle with a broken one.
 */
@Component(service = {ArtifactInstaller.class, PluginWatcher.class})
public final class PluginWatcher implements ArtifactInstaller {
  private final Plugins plugins;
  private volatile @Nullable Consumer<String> audience;

  /** Takes the plugins to keep up to date. */
  @Activate
  public PluginWatcher(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  void reportTo(Consumer<String> listener) {
    audience = listener;
  }

  @Override
  public boolean canHandle(File artifact) {
    return true;
  }

  @Override
  public void install(File artifact) {
    synchronize();
  }

  @Override
  public void update(File artifact) {
    synchronize();
  }

  @Override
  public void uninstall(File artifact) {
    synchronize();
  }

  /** Until a session has begun, its first command does this and reports the faults. */
  private void synchronize() {
    Consumer<String> listener = audience;
    if (listener != null) {
      plugins.synchronize().forEach(entry -> listener.accept(entry.news()));
    }
  }
}
