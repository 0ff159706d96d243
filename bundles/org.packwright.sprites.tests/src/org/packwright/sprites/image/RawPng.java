package org.packwright.sprites.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;

/** Builds PNG files byte by byte, so that no encoder has a say in what they hold. */
public final class RawPng {
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    public RawPng(int width, int height, int bitDepth, int colourType) {
        file.writeBytes(HexFormat.of().parseHex("89504e470d0a1a0a"));
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk("IHDR", header.put((byte) bitDepth).put((byte) colourType).array());
    }

    RawPng chunk(String type, String hex) {
        return chunk(type, HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    /** Ends the file with one unfiltered row. */
    public byte[] withRow(String hex) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            out.write(HexFormat.of().parseHex("00" + hex.replace(" ", "")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return chunk("IDAT", packed.toByteArray()).chunk("IEND", "").file.toByteArray();
    }

    private RawPng chunk(String type, byte[] data) {
        file.writeBytes(new PngChunk(type, ByteBuffer.wrap(data)).bytes());
        return this;
    }
}
