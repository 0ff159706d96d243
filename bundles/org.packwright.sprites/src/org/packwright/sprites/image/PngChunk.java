package org.packwright.sprites.image;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** One chunk of a PNG file, which is a length, a type, the data, and a checksum of type and data. */
record PngChunk(String type, ByteBuffer data) {
    static final int SIGNATURE_BYTES = 8;
    static final int FRAMING_BYTES = 3 * Integer.BYTES;

    /** Splits a file up to its end chunk, and verifies the chunks that the pixels depend on. */
    static List<PngChunk> split(byte[] file) throws BadImageException {
        List<PngChunk> chunks = new ArrayList<>();
        ByteBuffer rest = ByteBuffer.wrap(file).position(SIGNATURE_BYTES);
        while (rest.remaining() >= FRAMING_BYTES) {
            int length = rest.getInt();
            if (length < 0 || length > rest.remaining() - 2 * Integer.BYTES) {
                break;
            }
            String type = new String(file, rest.position(), Integer.BYTES, StandardCharsets.ISO_8859_1);
            if (type.equals("IEND")) {
                return chunks;
            }
            PngChunk chunk = new PngChunk(type, rest.slice(rest.position() + Integer.BYTES, length));
            int checksum =
                    rest.position(rest.position() + Integer.BYTES + length).getInt();
            if (List.of("IHDR", "PLTE", "tRNS", "IDAT").contains(type) && checksum != chunk.checksum()) {
                throw new BadImageException("the image is damaged: the checksum of its " + type + " chunk is wrong");
            }
            chunks.add(chunk);
        }
        throw new BadImageException("the image is damaged: its data ends too soon");
    }

    byte[] bytes() {
        return ByteBuffer.allocate(data.remaining() + FRAMING_BYTES)
                .putInt(data.remaining())
                .put(type.getBytes(StandardCharsets.ISO_8859_1))
                .put(data.duplicate())
                .putInt(checksum())
                .array();
    }

    private int checksum() {
        CRC32 crc = new CRC32();
        crc.update(type.getBytes(StandardCharsets.ISO_8859_1));
        crc.update(data.duplicate());
        return (int) crc.getValue();
    }
}
