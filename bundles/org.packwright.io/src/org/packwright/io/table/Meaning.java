package org.packwright.io.table;

import java.util.List;
import org.packwright.io.Column;

/**
 * What a heading stands for, with its names in English, German, French and Russian. Where a header has several names
 * for one thing, the earliest here wins: that is how the raw size of a part comes to be cut, not its finished one.
 */
enum Meaning {
    UNKNOWN(Column.IGNORE, ""),
    LENGTH(Column.IGNORE, """
            length raw, raw length, cut length, cutting length, länge roh, rohlänge, zuschnitt länge, zuschnittlänge,
            longueur débit, длина пильная, length, länge, laenge, longueur, longueur capable, длина, пильная длина,
            part length, finished length, panel length, piece length, len, long, l, дл"""),
    WIDTH(Column.IGNORE, """
            width raw, raw width, cut width, cutting width, breite roh, rohbreite, zuschnitt breite, zuschnittbreite,
            largeur débit, ширина пильная, width, breite, largeur, largeur capable, ширина, part width,
            finished width, panel width, piece width, wide, larg, w, b, шир, ш"""),
    HEIGHT(Column.IGNORE, """
            height, höhe, hoehe, hauteur, высота, part height, panel height, piece height, high, haut, h, выс"""),
    DEPTH(Column.IGNORE, "depth, tiefe, profondeur, глубина"),
    ALONG_X(Column.IGNORE, "lx, size x, dim x, dx, x"),
    ALONG_Y(Column.IGNORE, "ly, size y, dim y, dy, y"),
    SIZE(Column.SIZE, """
            size, dimensions, dimension, dims, größe, groesse, maße, maß, abmessungen, abmessung, format, taille,
            размер, размеры, габариты, w x h, wxh, l x w, lxw, l x b"""),
    NAME(Column.NAME, """
            name, names, part name, label, designation, bezeichnung, nom, libellé, определение, наименование, название,
            имя, part, item, piece, panel, teil, bauteil, деталь, description, beschreibung, описание, teile, title,
            id, part no, part number, no, nr, n, pos, position, ref, repère, номер, поз"""),
    QUANTITY(Column.QUANTITY, """
            quantity, qty, copies, count, anzahl, menge, stück, stueck, stückzahl, stk, anz, quantité, qté, nombre, nb,
            количество, кол во, колво, кол, шт, pcs, pieces, amount, demand, quant, q, total quantity, total qty,
            qty total, number of pieces, no of pieces, number of parts, no of parts, no off, nombre de pièces"""),
    ROTATE(Column.ROTATE, """
            rotate, can rotate, rotation, rotatable, allow rotation, may rotate, drehen, drehbar, drehung, pivoter,
            поворот, вращение"""),
    LOCKED(Column.LOCKED, "locked, oriented, rotation locked, lock rotation, no rotation"),
    GRAIN(Column.GRAIN, """
            grain, grain direction, maserung, faserrichtung, maserrichtung, fil, sens du fil, текстура, волокно"""),
    MATERIAL(Column.MATERIAL, """
            material name, materialname, nom de la matière, имя материала, material, werkstoff, matériau, matière,
            материал"""),
    MATERIAL_TYPE(Column.TYPE, "material type, materialtyp, type de matière, тип материала"),
    TYPE(Column.TYPE, "type, typ, тип"),
    THICKNESS(Column.THICKNESS, """
            thickness raw, dicke roh, épaisseur débit, толщина пильная, thickness, thick, dicke, stärke, staerke,
            épaisseur, épaisseur capable, толщина, thk, ép, th, t"""),
    ENABLED(Column.ENABLED, "enabled, active, include, aktiv, actif, активно, включено"),
    UNIT(Column.UNIT, "unit, units, einheit, unité, ед изм, единица"),
    PRICE(Column.PRICE, "price, cost, unit price, price per sheet, preis, kosten, prix, coût, цена, стоимость"),
    OFFCUT(Column.OFFCUT, "offcut, off cut, owned, remnant, leftover, rest, reststück, chute, остаток, обрезок"),
    TRIM(Column.TRIM, """
            trim, left trim, right trim, top trim, bottom trim, margin, besäumung, rand, marge, обрезка, отступ""");

    private final Column column;
    private final String names;

    Meaning(Column column, String names) {
        this.column = column;
        this.names = names;
    }

    /** What the column holds, unless it is a side: those depend on each other. */
    Column column() {
        return column;
    }

    List<String> names() {
        return names.isEmpty() ? List.of() : List.of(names.split(",\\s+"));
    }
}
