#pragma once

#include <array>
#include <string_view>

namespace packproof {

/// The names of the Meanings, in their order.
constexpr std::string_view kMeaningNames =
    "width height depth length size quantity rotate locked grain material thickness enabled "
    "disabled "
    "kind banding price nesting label remark serial finish total raw other negation side end yes "
    "no free "
    "along across part stock container kerf margin";

/// For each language, lines with a meaning and the words or phrases that have it. Accents and case
/// do not matter.
constexpr std::array<std::string_view, 9> kVocabulary = {
    // English
    R"(
width: width, w, wide, wid, breadth, wdth
height: height, h, high, ht, hgt, tall
depth: depth, d, deep
length: length, l, len, long, lg, lgth
size: size, sizes, dimensions, dimension, dims, dim, weight, duration, time
quantity: quantity, qty, q, qnty, qnt, quant, count, copies, demand, amount, pcs, pieces, n
quantity: no off, how many, number of parts, number required, no of parts
rotate: rotate, rotation, rotatable, rot, turn, rotating
locked: locked, lock, fixed, oriented, lock rotation, rotation lock, rotation locked
locked: orientation lock
grain: grain, texture, pattern, grained, orientation, direction
material: material, materials, mat, species, wood, substrate
finish: colour, color, decor, finish, grade, profile, section, diameter, dia
thickness: thickness, thick, thk, t, gauge
enabled: enabled, active, include, included, use, selected
disabled: disabled, exclude, excluded, ignore, ignored, inactive, skip
kind: type, kind, category
banding: edge, edges, edging, banding, band, bands, edgeband, edgebanding, eb, lipping
price: price, cost
nesting: nesting length
label: label, name, title, designation
remark: remark, part, item, description, piece, panel, job, component, mark
serial: serial, id, no, nr, pos, index, number, ref, code
total: total, totals, sum, subtotal, summary
raw: raw, cut, cutting, rough, gross
other: max, min, value, profit, area, volume, hole, holes, groove, grooving, tag, tags, url
other: note, notes, comment, comments, feet, cabinet, assembly, module, room, project, customer
other: order, date, unit, instance, angle, badges, frontside, backside, start, offset, bin
other: machine, rotated
negation: no, not
side: left, right, front, back, rear, a, long
end: top, bottom, b, short
yes: 1, 1.0, yes, y, true, t, on, x, ✓, ✔, +, allowed, *, ☑
no: 0, 0.0, no, n, false, f, off, -, –, —, none, any, free, ✗, ☐, no grain
free: any, free
along: v, l, length, along, lengthwise, long, vertical, longitudinal, along length, with grain
along: ↕, |, ||, ↑, =, 2
across: h, w, width, across, crosswise, cross, horizontal, along width, short, ↔, →
part: part, parts, cut, cuts, piece, pieces, item, items, panel, panels, input panel
part: sheet good, sheet goods, solid wood, dimensional, cut list, required
stock: stock, stocks, sheet, sheets, board, boards, roll, strip, offcut, offcuts, remnant
stock: stock sheet, stock sheets, stock panel, available
container: strip width, roll width, sheet width, capacity, bar length, stock length
kerf: kerf, blade, saw kerf, blade width
margin: margin
)",
    // Russian
    R"(
width: ширина, шир, ш
height: высота, выс, в
depth: глубина, г
length: длина, длинна, дл, д
size: размер, размеры, вес, габариты
quantity: количество, кол, колво, шт, штук, кво
rotate: поворот, поворачивать, вращение, вращать
grain: текстура, волокно, волокна, структура, направление
material: материал, материала
finish: цвет, декор, профиль, профиля, марка, сечение, диаметр
thickness: толщина, толщ, т
enabled: включено, включить, активна, кроить
kind: тип, вид
banding: кромка, кромки, облицовка, оклейка
price: цена, стоимость
label: имя, название, наименование, метка
remark: деталь, детали, изделие, описание
serial: номер, поз, позиция, артикул, код
total: итого, всего, сумма, общее, общая
raw: заготовка, заготовки, распил, распиловочная
other: площадь, примечание, комментарий, паз, отверстия, модуль, заказ, угол
negation: не, без
side: длине, длины, слева, справа, левая, правая
end: ширине, ширины, верх, низ, сверху, снизу
yes: да, д, истина, можно, есть
no: нет, н, ложь, нельзя, без, любое
free: любое
along: вдоль, по длине, вертикально, продольная
across: поперек, по ширине, горизонтально, поперечная
part: деталь, детали
stock: лист, листы, плита, остаток, остатки, склад, рулон, хлыст
container: ширина рулона, ширина полосы, длина хлыста
kerf: пропил
margin: отступ
)",
    // Ukrainian
    R"(
width: ширина, ш
height: висота, вис, в
depth: глибина, г
length: довжина, довж, д
size: розмір, розміри, вага
quantity: кількість, кть, кіл, шт
rotate: обертання, обертати, повертати, поворот
grain: текстура, волокно, напрямок
material: матеріал, матеріалу
finish: колір, декор, профіль, діаметр
thickness: товщина, товщ
enabled: увімкнено, включено
kind: тип
banding: крайка, крайки, кромка
price: ціна, вартість
label: назва, найменування, імя, мітка
remark: виріб, опис, деталь
total: разом, усього, всього, сума, загальна
other: площа, примітка, коментар
side: довжині, довжини
end: ширині, ширини
yes: так, істина, можна
no: ні, хибність, немає
along: вздовж, уздовж
across: впоперек, упоперек
part: деталь, деталі
stock: аркуш, залишок, залишки
container: ширина рулону, ширина смуги
margin: відступ
)",
    // German
    R"(
width: breite, b
height: höhe, hoehe
depth: tiefe
length: länge, laenge
size: maß, maße, abmessung, abmessungen
quantity: anzahl, menge, stück, stk, stückzahl, anz, stck, stueck
rotate: drehbar, drehen, drehung
grain: maserung, faserrichtung, furnierrichtung, faser, maserungsrichtung, struktur
material: material, werkstoff, holzart
finish: farbe, dekor, profil, querschnitt, durchmesser
thickness: dicke, stärke, staerke
enabled: aktiv
kind: typ, art
banding: kante, kanten, umleimer, anleimer
price: preis
label: bezeichnung, name, benennung
remark: teil, bauteil, beschreibung
serial: nr, pos, position, nummer
total: summe, gesamt
raw: zuschnitt, roh
other: fläche, bemerkung, notiz, korpus, möbel, auftrag, nut, winkel
negation: nicht, ohne
side: links, rechts, vorne, hinten, längs
end: oben, unten, quer
yes: ja, j, wahr
no: nein, falsch, keine, ohne, egal
free: egal
along: längs, senkrecht
across: quer, q, waagerecht
part: teil, teile, zuschnitt
stock: platte, platten, lager, rest, reste, rohplatte
container: rollenbreite, stangenlänge
kerf: schnittbreite, sägeblatt, schnittfuge
)",
    // French
    R"(
width: largeur, larg
height: hauteur, haut
depth: profondeur
length: longueur
size: dimension, dimensions, taille
quantity: quantité, qté, nombre, nb, nbre
rotate: rotation, pivoter
grain: fil, veinage, sens
material: matériau, matière, essence, matériaux
finish: couleur, décor, profilé, coloris
thickness: épaisseur, ép, épais
enabled: actif, activé
banding: chant, chants
price: prix
label: nom, désignation, libellé
remark: pièce, description, repère
serial: référence, réf, numéro
total: total, totale
raw: brut, brute, débit
other: surface, remarque, commentaire, meuble
negation: sans, pas
side: gauche, droit, droite, avant, arrière
end: bas
yes: oui, o, vrai
no: non, faux, aucun, sans
along: longueur, en long
across: largeur, travers, en travers
part: pièce, pièces, débit
stock: panneau brut, plaque, chute, chutes
kerf: trait de scie, lame
)",
    // Spanish
    R"(
width: ancho, anchura
height: alto, altura
depth: profundidad, fondo
length: largo, longitud
size: medida, medidas, tamaño, dimensiones
quantity: cantidad, cant, unidades, uds, piezas
rotate: girar, gira, rotar, rota, giro, rotación
grain: veta, vetas
material: material
finish: color, acabado, perfil
thickness: espesor, grosor, grueso
enabled: activo, habilitado
kind: tipo
banding: canto, cantos, tapacanto, tapacantos
price: precio
label: nombre, etiqueta, denominación
remark: pieza, descripción, detalle
serial: número, referencia
raw: bruto, corte
other: superficie, observaciones, mueble
negation: sin
side: izquierda, derecha
end: arriba, abajo
yes: sí, s, verdadero
no: falso, ninguna, sin
along: largo, longitudinal
across: ancho, transversal
part: pieza, piezas
stock: tablero, tableros, placa, plancha, retal, sobrante
)",
    // Italian
    R"(
width: larghezza, largh, base
height: altezza
depth: profondità
length: lunghezza, lungh
size: misura, misure, dimensioni
quantity: quantità, qtà, q tà, pezzi, pz
rotate: ruota, ruotare, rotazione, ruotabile
grain: venatura, vena, fibra
material: materiale, essenza
finish: colore, finitura, profilo
thickness: spessore, sp
enabled: attivo
kind: tipo
banding: bordo, bordi, bordatura
price: prezzo
label: nome, etichetta
remark: pezzo, descrizione
serial: codice
total: totale
raw: grezzo, grezza, taglio
other: mobile
negation: senza
side: sinistra, destra
end: sopra, sotto
yes: sì, vero
no: nessuna
along: lungo, verticale
across: traverso, orizzontale
part: pezzo, pezzi
stock: lastra, lastre, magazzino, sfrido
)",
    // Portuguese
    R"(
width: largura, larg
height: altura
depth: profundidade
length: comprimento, comp, compr
size: medida, medidas, dimensões
quantity: quantidade, qtd, qtde, peças
rotate: girar, rodar, rotação, rotacionar
grain: veio, veios, sentido
material: material
finish: cor, acabamento
thickness: espessura, esp
enabled: ativo
kind: tipo
banding: fita, borda, bordas, orla
price: preço
label: nome
remark: peça, descrição, função
other: observação, ambiente
negation: não, sem
side: c, esquerda, direita
yes: sim, verdadeiro
no: não, nenhum, sem
along: comprimento
across: largura
part: peça, peças
stock: chapa, chapas, estoque, sobra, retalho
)",
    // Polish
    R"(
width: szerokość, szer
height: wysokość, wys
depth: głębokość
length: długość, dł
size: wymiar, wymiary
quantity: ilość, liczba, szt, sztuk
rotate: obrót, obracanie, obracać
grain: słoje, słój, usłojenie, słojów
material: materiał
finish: kolor, dekor
thickness: grubość, gr
enabled: aktywny
kind: typ, rodzaj
banding: obrzeże, okleina, oklejanie, krawędź
price: cena
label: nazwa
remark: element, opis, formatka
serial: lp, model
total: razem, suma, łącznie
raw: brutto
other: powierzchnia, jednostka, uwagi
negation: bez, nie
yes: tak, prawda
no: nie, fałsz, brak
along: wzdłuż
across: w poprzek
part: formatka, formatki, element
stock: płyta, arkusz, magazyn, odpad
)",
};

}  // namespace packproof
