package dev.counterpart.dapr;

import java.nio.charset.StandardCharsets;

/** The numbers by which a remoting request names an interface and a method. */
final class RemoteIds {
  private static final long POLYNOMIAL = 0x42F0E1EBA9EA3693L;

  private RemoteIds() {}

  static int of(ActorInterface owner) {
    return crc(owner.namespace() + owner.name());
  }

  static int of(ActorInterface owner, String method) {
    return crc(owner.name() + owner.namespace() + method);
  }

  /** The low half of CRC-64/WE. */
  private static int crc(String text) {
    long crc = -1;
    for (byte next : text.getBytes(StandardCharsets.UTF_8)) {
      crc ^= (long) next << 56;
      for (int bit = 0; bit < 8; bit++) {
        crc = crc < 0 ? (crc << 1) ^ POLYNOMIAL : crc << 1;
      }
    }
    return (int) ~crc;
  }
}
