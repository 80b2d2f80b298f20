package farebox.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** Forwards connections to a port of this machine, and adds a delay to each round trip. */
final class SlowLink implements AutoCloseable {
  private final InetAddress loopback = InetAddress.getLoopbackAddress();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final ServerSocket listener;

  SlowLink(int target, Duration delay) throws IOException {
    listener = new ServerSocket(0, 0, loopback);
    threads.submit(
        () -> {
          while (true) {
            Socket client = listener.accept();
            var server = new Socket(loopback, target);
            threads.submit(() -> forward(client, server, delay));
            threads.submit(() -> forward(server, client, Duration.ZERO));
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  private static Void forward(Socket from, Socket to, Duration delay) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[1 << 16];
      InputStream in = from.getInputStream();
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        LockSupport.parkNanos(delay.toNanos());
        to.getOutputStream().write(buffer, 0, count);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdown();
  }
}
