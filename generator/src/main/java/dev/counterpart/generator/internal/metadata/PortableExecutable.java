package dev.counterpart.generator.internal.metadata;

import java.util.ArrayList;
import java.util.List;

/** Finds the metadata in a Windows executable file (II.25). */
final class PortableExecutable {
  private static final int DOS_SIGNATURE = 0x5A4D;
  private static final int PE_SIGNATURE = 0x4550;
  private static final int PE_OFFSET_AT = 0x3C;
  private static final int PE32_PLUS = 0x20B;
  private static final int FILE_HEADER_SIZE = 24;
  private static final int SECTION_HEADER_SIZE = 40;
  private static final int CLI_DIRECTORY = 14;

  private record Section(long address, long size, long offset) {}

  private PortableExecutable() {}

  static Bytes metadataOf(byte[] content) {
    var file = new Bytes(content, "the file");
    if (content.length < 2 || file.u16() != DOS_SIGNATURE) {
      throw new MetadataException("this is not a .NET assembly: it does not start with \"MZ\"");
    }
    requireLength(file, PE_OFFSET_AT + 4);
    long headerAt = file.unsignedAt(PE_OFFSET_AT, 4);
    requireLength(file, headerAt + FILE_HEADER_SIZE);
    Bytes header = file.from(headerAt, "the PE header");
    if (header.u32() != PE_SIGNATURE) {
      throw new MetadataException("this is not a .NET assembly: it has no PE header");
    }
    long sectionCount = header.unsignedAt(6, 2);
    long optionalSize = header.unsignedAt(20, 2);
    long sectionsAt = FILE_HEADER_SIZE + optionalSize;
    requireLength(file, headerAt + sectionsAt + sectionCount * SECTION_HEADER_SIZE);
    Bytes optional = header.slice(FILE_HEADER_SIZE, optionalSize, "the optional header");
    int directories = optional.u16() == PE32_PLUS ? 112 : 96;
    boolean hasDirectory = optional.unsignedAt(directories - 4, 4) > CLI_DIRECTORY;
    long cliAddress = hasDirectory ? optional.unsignedAt(directories + CLI_DIRECTORY * 8, 4) : 0;
    if (cliAddress == 0) {
      throw new MetadataException(
          "this is a native library or program, with no .NET metadata; give the assembly that"
              + " declares the types, which is the .dll beside a .NET program's .exe");
    }
    List<Section> sections = new ArrayList<>();
    for (long i = 0; i < sectionCount; i++) {
      Bytes row = header.from(sectionsAt + i * SECTION_HEADER_SIZE + 12, "a section header");
      var section = new Section(row.u32(), row.u32(), row.u32());
      requireLength(file, section.offset + section.size);
      sections.add(section);
    }
    Bytes cli = locate(file, sections, cliAddress, 16, "the CLI header");
    return locate(file, sections, cli.unsignedAt(8, 4), cli.unsignedAt(12, 4), "the metadata");
  }

  private static Bytes locate(
      Bytes file, List<Section> sections, long address, long size, String part) {
    for (Section section : sections) {
      if (address >= section.address && address < section.address + section.size) {
        return file.slice(section.offset + address - section.address, size, part);
      }
    }
    throw MetadataException.damaged(part + " is in no section");
  }

  private static void requireLength(Bytes file, long length) {
    if (file.length() < length) {
      throw new MetadataException(
          "the file is truncated: it has "
              + file.length()
              + " bytes, and its headers call for at least "
              + length);
    }
  }
}
