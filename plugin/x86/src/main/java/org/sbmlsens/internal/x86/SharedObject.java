package org.sbmlsens.internal.x86;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The smallest ELF library that exports one function, as the System V ABI lays it out. */
final class SharedObject {
  private static final int HEADER_SIZE = 64;
  private static final int SEGMENT_SIZE = 56;
  private static final int SYMBOL_SIZE = 24;

  /** Where the parts are. The tables fill the first page, and the code starts on the second. */
  private static final int DYNAMIC = 0x200;

  private static final int HASH = 0x300;
  private static final int SYMBOLS = 0x340;
  private static final int NAMES = 0x380;
  private static final int CODE = 0x1000;

  private static final int PT_LOAD = 1;
  private static final int PT_DYNAMIC = 2;
  private static final int PT_GNU_STACK = 0x6474E551;
  private static final int READ_EXECUTE = 5;
  private static final int READ_WRITE = 6;

  private SharedObject() {}

  static byte[] of(String function, byte[] code) {
    byte[] names = ("\0" + function + "\0").getBytes(US_ASCII);
    ByteBuffer file = ByteBuffer.allocate(CODE + code.length).order(ByteOrder.LITTLE_ENDIAN);
    header(file, 4);
    segment(file, PT_LOAD, READ_WRITE, 0, CODE);
    segment(file, PT_LOAD, READ_EXECUTE, CODE, code.length);
    segment(file, PT_DYNAMIC, READ_WRITE, DYNAMIC, HASH - DYNAMIC);
    // Without this, loading the library would make the stack executable.
    segment(file, PT_GNU_STACK, READ_WRITE, 0, 0);

    // DT_HASH, DT_STRTAB, DT_SYMTAB, DT_STRSZ and DT_SYMENT, each with its value.
    file.position(DYNAMIC)
        .asLongBuffer()
        .put(new long[] {4, HASH, 5, NAMES, 6, SYMBOLS, 10, names.length, 11, SYMBOL_SIZE});
    // One bucket and two symbols, of which the first is empty. The bucket holds the second.
    file.position(HASH).putInt(1).putInt(2).putInt(1);
    // Its name, that it is a global function, a section other than "undefined", and its place.
    file.position(SYMBOLS + SYMBOL_SIZE).putInt(1).putShort((short) 0x12).putShort((short) 1);
    file.putLong(CODE).putLong(code.length);
    return file.put(NAMES, names).put(CODE, code).array();
  }

  private static void header(ByteBuffer file, int segments) {
    // 64 bits, little-endian, version 1.
    file.put(new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1}).position(16);
    // A shared object, for x86-64, version 1.
    file.putShort((short) 3).putShort((short) 62).putInt(1);
    // No entry point, the segments next, no sections, no flags.
    file.putLong(0).putLong(HEADER_SIZE).putLong(0).putInt(0);
    file.putShort((short) HEADER_SIZE).putShort((short) SEGMENT_SIZE).putShort((short) segments);
    file.position(HEADER_SIZE);
  }

  /** A segment has the same place and size in the file as in memory. */
  private static void segment(ByteBuffer file, int type, int access, int start, int size) {
    file.putInt(type).putInt(access).putLong(start).putLong(start).putLong(start);
    file.putLong(size).putLong(size).putLong(type == PT_LOAD ? CODE : Long.BYTES);
  }
}
