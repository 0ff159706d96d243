package org.packwright.ui.editor;

import java.util.List;
import org.packwright.model.Piece;

/** An editor that takes pieces from elsewhere. */
public interface PieceTarget {
    /** The pieces that it holds now, but for rows with a bad cell. */
    List<Piece> pieces();

    /** Appends the pieces as one step that can be undone under this name. */
    void addPieces(String editName, List<Piece> pieces);
}
