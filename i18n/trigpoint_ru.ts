<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
  <name>Trigpoint</name>
  <message><location filename="../command/arguments.py"/>
    <source>Adjusts survey networks by least squares.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>Exit status: 0 a result, with or without findings; 2 input refused; 3 no solution.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>Converts files to tables, to GNU Gama's XML or to a list for an instrument.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>Plans a chain of braced quadrilaterals, as tables for a design.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>write a CSV file for each table into this folder</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>of messages and the report</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>tables, GNU Gama files or instrument files</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>a table of points</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>a table of observations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>write the whole result as JSON</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>write the report</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>write the network as GNU Gama's XML</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>write coordinates for an instrument: .gsi, .sdr or .csv</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>a table of parcels: id, corners and perhaps recorded_area</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>write a printable sheet for each parcel</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>only this parcel's sheet; may be repeated</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>a table of points to move with the network, written to moved.csv</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/arguments.py"/>
    <source>Default: {value}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/run.py"/>
    <source>There is not enough memory for this network.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/run.py"/>
    <source>Cancelled.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/run.py"/>
    <source>--move needs --out, for the moved points.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/run.py"/>
    <source>… and {count} more, in the result's findings.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../command/run.py"/>
    <source>Say what to write: --out, --gama or --upload.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/equations/unknowns.py"/>
    <source>This network would need {need:.0f} GB to solve, and the limit is {most:.0f} GB. Adjust it in parts.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/builder.py"/>
    <source>{where}: the point {name} is also in {other}, with another position or role. Keep one.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/builder.py"/>
    <source>Listed more than once and taken as one point, control before a rough position: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/builder.py"/>
    <source>The network has more than the limit of {most:,} points.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/builder.py"/>
    <source>The network has more than the limit of {most:,} observations.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/builder.py"/>
    <source>{name} holds no observations.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/builder.py"/>
    <source>No observations were given.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/columns.py"/>
    <source>The field mapping “{entry}” should read like from=STN, with a known column before the =.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/columns.py"/>
    <source>{name}: two columns, “{a}” and “{b}”, could be {column}. Rename or remove one.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/columns.py"/>
    <source>“{value}” in column {column} {cause}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/columns.py"/>
    <source>is longer than {most} characters</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/columns.py"/>
    <source>is far too large</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>The CRS “{name}” is not known. Give it like EPSG:32636.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>{name} is neither a projected nor a geographic CRS. Choose one of those, or none for a local plane.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>Some coordinates are not possible in {name}. Assign the CRS that they are really in.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>A network in {name} needs at least one point with coordinates.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>These points lie outside the area where {crs} is used: {names}. Check the CRS, and which coordinate is east.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>{crs} does not keep lengths, so the network was adjusted in a local transverse Mercator projection, with the measurements taken as made on the ground. Coordinates are returned in {crs}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>east</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>west</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>north</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>south</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/crs.py"/>
    <source>In {crs} the column e was read as growing to the {first} and n to the {second}. Azimuths count from north.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/decoding.py"/>
    <source>{name}: there is no such file.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/decoding.py"/>
    <source>{name} is larger than the limit of 2 GB.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/decoding.py"/>
    <source>{name} cannot be read: {cause}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/decoding.py"/>
    <source>{name} is not a text file. Save it as CSV, or open it as a layer in QGIS and adjust it there.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/decoding.py"/>
    <source>{names}: read as {encoding}. If names look wrong, set the text encoding.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/decoding.py"/>
    <source>{name}, line {line}: this is not {encoding} text. Set the text encoding, or save the file as UTF-8.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/decoding.py"/>
    <source>{name}: the encoding {value} is not known.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>{name} is empty.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>{name}, line {line}: this is not text; the file may be damaged.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>{name} has more than the limit of {most:,} rows.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>{name} has more than the limit of {most:,} columns.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>{name}: no header row was found; the file begins “{start}”. The first row should name the columns, such as id, e, n, role or kind, from, to, value.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>{name}, line {line}: a quotation mark is not closed, or a cell is far too long.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>With spaces between columns, no cell can be empty or hold a space; use tabs or semicolons.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>A decimal comma needs quotes round the number, or semicolons between the columns.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>Look for a stray separator.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>{where}: {count} cells, but the header has {width}. {hint}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/delimited.py"/>
    <source>{name}: lines that begin with # were read as remarks: {lines}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/export.py"/>
    <source>An instrument needs plane coordinates. Adjust in a projected CRS to make a list for it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/export.py"/>
    <source>A table cannot hold correlations between different observations. Adjust the Gama file itself.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>{name} is XML, but not the input of GNU Gama: that has one &lt;network&gt; inside &lt;gama-local&gt;.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>{name}: a GNU Gama file has plane coordinates, so it needs a projected CRS or none.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>axes-xy or angles has a value that Gama does not define</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>{name}: x was read as {x} and y as {y}, as the file says. Results are in east and north.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>{name}, line {line}: {cause}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>&lt;{tag}&gt; is not expected here</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>&lt;{tag}&gt; has no {attribute}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>“{value}” must be above zero and of a sensible size</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>one of the two coordinates is missing</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>the fixed point {name} is given again, in another place</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>the point {name} is at both ends of the measurement</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>&lt;cov-mat&gt; does not have the size of its {count} observations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>&lt;cov-mat&gt; is not positive definite</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>{name}, line {line}: the fixed point {point} has no coordinates.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>{name}, line {line}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama.py"/>
    <source>{name}: these points have coordinates marked neither fix nor adj, so {count} observations are not used: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama_out.py"/>
    <source>GNU Gama has no way to hold the {what}, nor others like it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/gama_out.py"/>
    <source>GNU Gama cannot hold a point with one fixed coordinate, or a control character in its name: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/__init__.py"/>
    <source>{name} is not a Leica GSI, Sokkia SDR or Carlson/TDS RW5 file.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>These coordinates miss the measured distances by more than 1 m + 2 %, or were computed from some that do. They are taken for placeholders and left out; if they are real control, check the names and the numbers.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>Held fixed, but stored after measuring began. If the collector computed them, set the role to free.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>The file gives different coordinates for one name. The last are kept, but not as control.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>One name is recorded at places more than 1 m apart. If they are two points, rename one.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>An elevation of exactly zero is read as no elevation.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>Held fixed, since the file gives their coordinates: {points}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>Coordinates that come from a station record, from GNSS or from the instrument's own computation are only starting values: {points}. Set the role to fixed for any that are control.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>The backsight azimuth fits the coordinates only if easting and northing change places.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>Station {station} lies {gap} mm from {mark} but has another name, so nothing closes there. If they are one mark, give them one name.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>The backsight azimuth {azimuth} on line {line} orients the survey, through the line {station}–{target}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/control.py"/>
    <source>backsight azimuths that the collector computed or that the survey does not need</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fieldbook.py"/>
    <source>There are no total-station observations, only coordinates. Points: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fieldbook.py"/>
    <source>{name} holds no total-station observations and no coordinates.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>degrees</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>degrees-minutes-seconds</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>gon</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>mil</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>metres</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>international feet</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>US survey feet</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>{what} “{text}” is not a number</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>{what} {text} is more than a full circle in {unit}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>{what} {text} has too many minutes or seconds</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>The file says “feet” but not which. They are read as international feet; US survey feet would make every length and coordinate 2 ppm larger.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>the file ends in the middle of {what} “{text}”</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/fields.py"/>
    <source>The file stops before the end of its last record. Check that the record is whole.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>comments</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>text that is not GSI</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>The distances are taken to include the corrections that the instrument recorded: {values}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>readings of a digital level</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>word {index}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>blocks with neither a measurement nor a position</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>the station block has no station name in word 42</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>Code {code} in word 41 is read as a set-up, with the station in word 42 and its height in word 43.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>code {code} in word 41; if it marks a set-up, write it as code 21</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>code blocks; offsets or corrections typed into them are not applied</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>circle readings in a station block, which name no target</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>the coordinates have no point name</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>the measurement has no point name (word 11)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>Word 22 is read as an angle above the horizon, since only that fits word 32.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>The horizontal distance in word 32 does not follow from words 22 and 31; the instrument may have applied a scale or an offset. Words 22 and 31 are used.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>{ppm} ppm and {prism} mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi.py"/>
    <source>word {index} = {value}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_stations.py"/>
    <source>The instrument height changes with no new station block. The station is taken to be the same; if the instrument was moved, the rows that follow are wrong.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_stations.py"/>
    <source>The file does not name the station of these measurements, so it is named after their first line. If it is a point of the survey, rename it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_stations.py"/>
    <source>Sights just before a computed station block are read as that station's resection.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_stations.py"/>
    <source>The instrument computed this station, but no sights of its resection were recognised. If the lines before it hold them, they stand under the wrong station.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_stations.py"/>
    <source>The recorded coordinates do not follow from the measurement; an offset is not applied.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_stations.py"/>
    <source>The recorded coordinates show that the instrument was moved with no station block.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_words.py"/>
    <source>“{text}” is not a whole GSI-{width} word</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_words.py"/>
    <source>word {index} comes twice, as if two lines had run together</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_words.py"/>
    <source>word {index} has unit code “{code}”, which is no angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/gsi_words.py"/>
    <source>word {index} has unit code “{code}”, which is no length</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/means.py"/>
    <source>sights that give nothing in the horizontal plane</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/means.py"/>
    <source>Pointings under one name disagree too much to be averaged: two targets share the name, or the instrument was moved. Those that no majority supports have rows of their own with use = no.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/means.py"/>
    <source>slope distances with no zenith angle to reduce them by</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/means.py"/>
    <source>Zenith angles to one target disagree though the recorded heights are equal; each is reduced apart.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/means.py"/>
    <source>The heights change between pointings. Direction and distance come from all of them; slope, zenith and heights from those with the commonest heights.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/records.py"/>
    <source>the distance is negative</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/records.py"/>
    <source>{name}: {text}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/records.py"/>
    <source>Not used: {what}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/records.py"/>
    <source>Sights that were deleted in the field are kept with use = no.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/records.py"/>
    <source>{text} Points: {points}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/records.py"/>
    <source>{name}: {text} ({lines})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/records.py"/>
    <source>{name}: Not understood, and left out: {kinds}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/records.py"/>
    <source>line {line}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/records.py"/>
    <source>{count} lines: {lines}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rounds.py"/>
    <source>Rounds read with a shifted circle are brought to the zero of the first round.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rounds.py"/>
    <source>A target is sighted again at another circle reading, and no second target confirms the shift. The circle is taken to have been reset, and a new set begins; check that it is the same target.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>GNSS records</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>the coordinate system and site calibration</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>design and stake-out results</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>attributes and feature codes</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>offset records; the shots they belong to are read as recorded</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>single readings of repeats; the shot that sums them up is read</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>resection readings, which name no station</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>remote elevations, sun shots and levelling</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>No mode record (MO) gives the units. Metres and degrees-minutes-seconds are assumed.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>text that is not RW5</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>the field “{text}” has no header, or one that came before</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>the point name ({header}) is missing</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>The distances are taken to include the prism constant of {value} mm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>shots that are written as notes, as the collector's means and struck shots are</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>The job's scale factor {scale} is not applied: distances are as measured.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>the mode record's units “{text}” are unknown</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>The units come from a mode record written as a note.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>Azimuths from south are turned to count from north.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>The EDM offset of {value} inches is not applied.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>The job corrects for the earth's curvature; the zenith angles are read without that.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>points with no plane coordinates</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>stake-out shots that name no point</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>field {header} of {kind}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>The zenith angle is negative, so the record is taken to be damaged. It is kept with use = no.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>the change in elevation is not less than the slope distance</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>The change in elevation is taken along the line of sight, not from mark to mark.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>the shot has more than one horizontal angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>Angles left and deflections are counted from the backsight, whose circle is not zero.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>After a traverse shot with no backsight record, angles count from the previous station.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/rw5.py"/>
    <source>the bearing “{text}” is not of the form N45.3000E</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>{name} holds Nikon-style raw data, not SDR. Export it as SDR33.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>{name} does not begin with an SDR header (00), which gives the units.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>The transfer begins (STX) but does not end (ETX): records may be missing.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>text that is not SDR</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>deleted records</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>pressure and temperature; the distances are taken as already corrected</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>set headers; a set that was marked bad in the field is still read</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>a point name is missing</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the horizontal angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the header's units and coordinate order “{text}” are unknown</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>Coordinates are read easting first.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>Coordinates are read northing first.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>The header says that angles turn left; they are changed to clockwise.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>Another job begins. Equal names in different jobs are taken to be the same point.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>The instrument record holds an EDM offset, reflector offset or prism constant ({values}). It is not applied: the distances are taken to include it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>The recorded collimation is not applied. It cancels only where both faces were read.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the scale factor</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>sights that are written as notes, as those of a resection are</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>offset notes; the observations are read as recorded</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>The distances are taken to include this prism constant: {note}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>notes</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the coordinate</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the elevation</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the instrument height</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the target height</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the azimuth</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>backsight records with no circle reading</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the slope distance</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the vertical angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>the horizontal distance</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>lines that the collector computed from coordinates</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>corrected or reduced records that repeat raw ones</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sdr.py"/>
    <source>These sights are recorded only after the collector's corrections, which may include its scale factor. They are used as they stand, with no instrument or target height.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sights.py"/>
    <source>sights from a station to its own name</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/sights.py"/>
    <source>sights with neither a horizontal angle nor a distance</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/summary.py"/>
    <source>spread of directions {value}″ ({station}–{target})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/summary.py"/>
    <source>spread of distances {value} mm ({station}–{target})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/summary.py"/>
    <source>face difference {value}″ ({station}–{target})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/summary.py"/>
    <source>index error {value}″ ({station}–{target})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/summary.py"/>
    <source>{form} in {units}. Stations: {stations}; set-ups: {set_ups}; pointings: {pointings}; rows after averaging: {rows}. Distances are brought to the horizontal.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/summary.py"/>
    <source>Pointings were averaged that agree poorly; see the spreads and face differences of their rows.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/summary.py"/>
    <source>Most sights are steeper than 60°. If the instrument counted vertical angles from the horizon, the horizontal distances are wrong.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/summary.py"/>
    <source>Largest {values}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/upload.py"/>
    <source>GSI-16 holds names of up to 16 ASCII characters, with no space and no leading zero</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/upload.py"/>
    <source>SDR33 holds names of up to 16 ASCII characters</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/upload.py"/>
    <source>A plain list holds no names with a comma or a quote, or that a spreadsheet would take for a formula</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/upload.py"/>
    <source>A coordinate list can be gsi, sdr or csv, not “{form}”.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/upload.py"/>
    <source>Names come more than once</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/upload.py"/>
    <source>Coordinates are missing or too large for the list</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/instruments/upload.py"/>
    <source>{rule}: {points}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/load.py"/>
    <source>{name} is given twice.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/load.py"/>
    <source>{name}: these columns were not used: {columns}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/load.py"/>
    <source>The field “{header}”, mapped to {column}, is in none of the tables.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>should be yes or no</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>is not a kind; use distance, direction, angle or azimuth</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>{name}: the column {column} was passed over in the {count} rows that give the same length in another form.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>{name} has no kind column, so rows that join two points were read as distances.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>the row has no kind</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>the row has no measurement</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>{cause}; fill it in, or set use to no</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>{name}: no column holds the measurements. Name columns kind and value, or distance, direction, angle and azimuth, or map them. The length of a drawn line is never taken for one. The columns are: {columns}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>{name}: no columns say which points were measured. Call them from and to, or map them. The columns are: {columns}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>is no point, and only an angle has a backsight; is a cell missing?</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>the station (from) is missing</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>the target (to) is missing</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>an angle needs a backsight, or a line of three vertices</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>the line has several parts, so its ends are not clear</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>an angle is drawn with exactly three vertices</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>{name}: the lines in rows {rows} are bent but hold no angle; they were measured from end to end.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>the value is missing</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>cannot be a distance; it must be above zero</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>is too large for an angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>must be above zero, or blank for the default</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>an arc needs a radius that its length fits</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>could be for the length or the angle; use columns such as sigma_distance and sigma_direction</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>an eccentric station or target needs its angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>an eccentric set-up needs directions, not angles</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/observation_table.py"/>
    <source>must be above zero</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/parcel_table.py"/>
    <source>{name}: a table of parcels needs the columns id and corners.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/parcel_table.py"/>
    <source>{name} holds no parcels.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/parcel_table.py"/>
    <source>the corner “{name}” is not a point of the network</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/parcel_table.py"/>
    <source>a parcel needs at least three corners, named in order with spaces between</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/parcel_table.py"/>
    <source>Held on the straight boundaries that they are drawn on: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/parcel_table.py"/>
    <source>straight boundaries</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/plan_table.py"/>
    <source>is not among the accuracy classes ({names})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/plan_table.py"/>
    <source>The accuracy class “{entry}” should read like 2=20/10/20: arc-seconds, mm and ppm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>a weighted point's sigma must be above zero</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>these correlations are not possible</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>These points have a sigma but are fixed; give them the role weighted to use it: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>{name}: no column holds the points' names. Call it id, or map it. The columns are: {columns}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>{name}: no field holds the points' names, so they are called by their feature numbers.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>the point has no name</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>{name} holds longitudes and latitudes. Give their CRS, such as EPSG:4326.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>the feature has several parts; it must be one point</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>{name}: no columns hold the coordinates. Call them e and n, or map them. The columns are: {columns}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>{name}: {east} was read as east and {north} as north. If that is wrong, change the setting for x and y.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>{name}: positions were taken from the geometry, but the fields {east} and {north} differ from it by up to {most:.3f} m. To use the fields, map them as e and n.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>{name}: positions were taken from the geometry, and not from the fields {east} and {north}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>{name}: the column {column} holds no roles, so every point is fixed.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>is not a role; use fixed, weighted, datum or free</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>{name}: points with a blank role ({count}) are free, and their positions only a start.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/point_table.py"/>
    <source>a control point needs its coordinates</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/saving.py"/>
    <source>Two results would be written to {name}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/saving.py"/>
    <source>{name} is an input, and the result would overwrite it. Choose another place.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/saving.py"/>
    <source>{name} is a folder; give the name of a file.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/saving.py"/>
    <source>{name} cannot be written: {cause}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/snapping.py"/>
    <source>{name}: some line ends are within the tolerance of two points and took the nearer: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/snapping.py"/>
    <source>{name}: line ends that meet no point became new points: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/snapping.py"/>
    <source>These new points are within {gap:.2f} m of another point: {names}. If they are the same, snap the lines or raise the snapping tolerance.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/snapping.py"/>
    <source>The route's vertex at {x:.8g}, {y:.8g} is at no point. Snap it to one, or raise the snapping tolerance.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/spelling.py"/>
    <source>is far too long for a number</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/spelling.py"/>
    <source>could be {whole} or {fraction}, as other numbers here have another decimal mark; retype it</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/spelling.py"/>
    <source>is not a number</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/spelling.py"/>
    <source>is a bearing, which only an azimuth can be</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/spelling.py"/>
    <source>is not DDD.MMSS: its minutes and seconds must be below 60</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/spelling.py"/>
    <source>is not an angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/spelling.py"/>
    <source>is not an angle: only its last part may have decimals</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/spelling.py"/>
    <source>is not an angle: minutes and seconds must be below 60</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/spelling.py"/>
    <source>is not a bearing: it is more than a right angle from north or south</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/table.py"/>
    <source>{name}, row {row} (feature {place})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/table.py"/>
    <source>{name}, row {row} (line {place})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/vector_table.py"/>
    <source>a GNSS vector needs de, dn and dh, or the geocentric dx, dy and dz</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/vector_table.py"/>
    <source>a sigma or variance must be above zero</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/xml_tree.py"/>
    <source>elements are nested deeper than the limit of {most}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/xml_tree.py"/>
    <source>XML entity declarations are not accepted</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/formats/xml_tree.py"/>
    <source>the XML is broken or cut short ({cause})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/jobs.py"/>
    <source>Adjust network</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/jobs.py"/>
    <source>Adjusts distances, directions, angles, azimuths, heights and GNSS vectors by least squares. Gives coordinates, residuals and precision, and says what is wrong with the data.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/jobs.py"/>
    <source>Check misclosures</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/jobs.py"/>
    <source>Finds every condition in the network and compares its misclosure with the allowed value, without adjusting.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/jobs.py"/>
    <source>Compute traverses</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/jobs.py"/>
    <source>Computes traverses by least squares or by the compass, transit or counter-traverse rule, with the traverse sheet and its misclosures.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/jobs.py"/>
    <source>Design network</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/jobs.py"/>
    <source>Finds the precision that a planned network will have, and the further measurements that would help most. The observations need no values.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/correlates.py"/>
    <source>The condition equations are too ill-conditioned to solve. Use the parametric method.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/correlates.py"/>
    <source>The correlate method did not converge in {count} iterations. Look for gross errors first.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/general.py"/>
    <source>{count} of this network's conditions are of no named kind, which is too many to form. Use the parametric method.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>Finding starting coordinates</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>Forming the conditions</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>No observation is spare, so there is no condition to check.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>Condition equations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>v is a correction, in millimetres or arc-seconds, and is numbered as in the list that follows.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>Corrections</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>The correlate and two-group methods take up to {most:,} points, and this network has {count:,}. Use the parametric method.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>The correlate and two-group methods take plane and levelling networks. Adjust in two dimensions.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>The conditions cannot be formed while control points or gross errors are in doubt. Mend those first.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>Solving the correlates</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>Working out the precision</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>Independent check: the conditions and the parametric method give the same coordinates, within {size:.4f} mm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>The conditions and the parametric method give coordinates up to {size:.2f} mm apart. Look for gross errors.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/jobs.py"/>
    <source>Second group, transformed by Urmaev's rule</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/misclosures.py"/>
    <source>Conditions: {count} ({kinds}); over their limit: {failed}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/misclosures.py"/>
    <source>Misclosures over their limit: {count} (numbers {numbers}); the worst is {share:.1f} times it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/misclosures.py"/>
    <source>Chance alone would give about {count:.0f}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/misclosures.py"/>
    <source>The failing conditions {numbers} have the {what} in common. An error of about {size} in it would explain them.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/misclosures.py"/>
    <source>The failing conditions {numbers} have {count} observations in common, any of which could be wrong: {what}{more}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/conditions/system.py"/>
    <source>The conditions cannot be formed: the network's geometry is degenerate.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/derived.py"/>
    <source>Precision wanted for</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/derived.py"/>
    <source>Precision can be given for two different points, or for three: A,B; A,B,C</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/chain.py"/>
    <source>“{text}” should list cross sides by their numbers, from 0 to {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>A plan needs a position for every point, and these have none: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>The {what} is planned between two points in one place.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>Axis</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>The axis is two different points, such as A,B.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>Ranking further measurements</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>The weakest point is {weakest_point}, with a standard error of {weakest_point_mm:.1f} mm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>The weakest side is {weakest_side}, at 1:{weakest_side_ratio}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>Every determined point reaches the required {required:g} mm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>These points miss the required {required:g} mm: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>The proposed measurements ({count}) would bring the weakest to {size:.1f} mm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/design/job.py"/>
    <source>A short list of further distances and azimuths cannot mend that: add control, allow longer sights or measure more precisely.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>{advice} Read that way the data fit, with sigma0 {sigma0:.2f}. Nothing was changed.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>The angles seem to be in degrees, not gon: change the angle setting.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>The angles seem to be in gon, not degrees: set the angles to gon.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>The angles seem to be packed (DDD.MMSS), not decimal degrees: set the angles to packed.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>The angles seem to turn the other way: they may be anticlockwise, or have backsight and target swapped.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>The points' X and Y seem to be swapped: change which is east and which is north.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>The distances seem to be in feet, not metres: set the lengths to feet.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>The distances seem to be in US survey feet, not metres: set the lengths to US survey feet.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>The distances seem to be in links, not metres: set the lengths to links.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/mistakes.py"/>
    <source>The distances seem to be in metres and the coordinates in feet: set the unit of each.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parametric.py"/>
    <source>Testing the observations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parametric.py"/>
    <source>Trying the usual mistakes</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parametric.py"/>
    <source>The observations do not fit together.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parametric.py"/>
    <source>Each group's sigmas were rescaled to fit its residuals, by factors from {low:.2f} to {high:.2f}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parametric.py"/>
    <source>The adjustment did not converge in {count} iterations; {names} still moved by up to {size:.4f} m. Look for gross errors or wrong names there, or allow more iterations.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parcels/job.py"/>
    <source>Their areas are on the grid.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parcels/job.py"/>
    <source>Recorded areas are compared with areas on the ground.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parcels/job.py"/>
    <source>Parcels: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parcels/job.py"/>
    <source>The outlines of these parcels cross themselves or turned inside out, so their areas mean nothing: {ids}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parcels/job.py"/>
    <source>These parcels fail the tolerance for area or corner position: {ids}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parcels/job.py"/>
    <source>These parcels have an undetermined corner or no measured one, so nothing vouches for their areas: {ids}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parcels/job.py"/>
    <source>These parcels have an arc that is not drawn as one, so their areas are taken to its chord: {ids}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/parcels/job.py"/>
    <source>Parcel vertices that were not measured ({count}) moved with their neighbours. Their own error is not in the areas' standard errors.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/results.py"/>
    <source>Nothing checks the observations of {names}: an error in them would pass unseen.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/settling.py"/>
    <source>Adjusting</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/settling.py"/>
    <source>No point can be determined from these observations.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/settling.py"/>
    <source>The equations are too ill-conditioned to solve near {names}. Sigmas that differ by a factor of millions do this: give the tightest ones a realistic size, or tie the network to more control.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/job.py"/>
    <source>Route</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/job.py"/>
    <source>No traverse was found: a traverse is a chain of measured sides with angles or bearings.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/job.py"/>
    <source>Traverses: {count}; method: {rule}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/job.py"/>
    <source>The worst relative misclosure is 1:{ratio:.0f}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/job.py"/>
    <source>The rule lands up to {apart_mm:.1f} mm from least squares.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/job.py"/>
    <source>Observations that are not part of the route, and are not used: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/job.py"/>
    <source>The meeting point “{name}” is not a point of the network.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/job.py"/>
    <source>The traverses meet at {names}, and the approximate rules know no junctions, so least squares was used.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/job.py"/>
    <source>The points off the traverse could not be computed from its stations.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/routes.py"/>
    <source>The network has more than {most} loops, so it is no traverse. Adjust it, or name a route.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/routes.py"/>
    <source>The lines of the route branch at {name}. Select one chain of lines.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/rules.py"/>
    <source>The meeting point must be a new station of the traverse from {a} to {b}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/rules.py"/>
    <source>Counter traverses need control and an orientation at both {a} and {b}, and every angle between.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>relative</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>linear</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>longitudinal</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>transverse</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>Traverse {number} ({a} to {b})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>{traverse}: the angular misclosure is {size}, and {allowed} is allowed.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>{traverse}: the misclosure of {size} (1:{ratio:.0f}) is over the {which} tolerance.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>{traverse} is open: nothing checks where it ends. Close it on a control point.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>The counter traverse from {a} misses the meeting point {b} by {size}, which is over the tolerance.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>The angle at {names} is the likeliest to be wrong.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source> or </source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>the side {a}–{b}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>the bearing {a}–{b}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>the angle at {a}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>Its direction points to an error in: {places}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/sheet.py"/>
    <source>No single side explains it: check the control points and the orientation.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/traverse.py"/>
    <source>The route {route} needs at least two points, and no point twice in a row.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/traverse.py"/>
    <source>The route {route} has no new point.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/traverse.py"/>
    <source>The route {route} has no distance from {a} to {b}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/traverse.py"/>
    <source>The route {route} cannot be computed: its first side is not determined.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/methods/traverses/traverse.py"/>
    <source>The route {route} has no angle at {name}, and no bearing to stand in for it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Name</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Role</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>East</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>North</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Height</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>σ east, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>σ north, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>σ height, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Major, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Minor, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Major axis, °</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Shift east, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Shift north, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Shift in height, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Status</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Row</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Kind</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>From</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>To</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Backsight</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Value</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Adjusted</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Residual</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Unit</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Redundancy</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>w</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Detectable error</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>σ</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Estimated error</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>External reliability</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Undetected shift, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Weight kept</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Source</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Feature</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Distance</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Azimuth</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>σ distance, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>σ azimuth, ″</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>1:N</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Group</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Count</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>sigma0</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Sigmas rescaled by</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>No.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Misclosure</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Allowed</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Share of the limit</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Correlate</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Primary correction</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Secondary correction</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Arc to its chord</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>To the horizontal</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>To the marks</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Curvature and refraction</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>To the ellipsoid</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>To the grid</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Arc-to-chord</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Reduced</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Plan</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Quantity</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Estimate</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Traverse</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Station</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Left angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Correction, ″</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Δ east</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Δ north</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Correction east, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Correction north, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Length</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Angular, ″</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Allowed, ″</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>East, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>North, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Linear, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Longitudinal, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Transverse, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>From least squares, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>σ position, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Weakest point then, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Variance saved, %</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Area</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>σ area</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Area before</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Area on the ground</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Recorded area</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Difference</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Weakest corner, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Misclosure, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Confidence level, %</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Enlarged by</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Code</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Severity</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Points</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Rows</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Message</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Traverses and their misclosures</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Traverse sheet</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Measurements that would reach the required accuracy</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>The single measurements that would help most</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Parcels</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Observations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Conditions</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Rotations and scales</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Control</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Relative precision of observed lines</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Distances, azimuths and angles asked for</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Variance components</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Findings</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>σ is a standard error. Major and minor are the semi-axes of the standard ellipse. Shifts are from the given positions.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>A residual is adjusted less observed. Redundancy runs from 0 (nothing checks the observation) to 1. w is the residual in its own standard errors. The detectable error is the least that would probably be noticed.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Each misclosure comes from the measured values and the control alone.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>How far the measurements move each weighted point, or would move a suspect fixed one.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>What is added to the recorded bearings and lengths to bring them to the grid.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Linear misclosures are computed less known, after the angular misclosure has been shared equally.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Azimuth, distance and increments are those of the side that leaves the station.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Each row counts on those above it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Areas are in the square of the coordinates' unit. The misclosure is that of the recorded bearings and distances.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>A sigma0 near 1 says that the group's sigmas suit its residuals.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Observations used</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Unknowns</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Datum defect</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Degrees of freedom</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>sigma0 (found over stated precision)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Least sigma0 expected</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Greatest sigma0 expected</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Global test</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Limit of w for a suspect</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Standard errors</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Confidence ellipse over standard ellipse</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Iterations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Greatest distance from the least-squares position, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Weakest point</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Its standard error, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Weakest side</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Its relative error, 1 in</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Required accuracy</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Areas are compared</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Conditions of no named kind</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Misclosures over their limit</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Error of an angle by Ferrero's formula, ″</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Coordinates differ from the parametric method's by, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>Standard errors differ from the parametric method's by, mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>ok</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>suspect</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>rejected</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>unused</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>fixed</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>weighted</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>datum</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>free</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>fixed east</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>fixed north</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>fixed height</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>fixed in plan</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>undetermined</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>ambiguous</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>failed</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>passed</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>failed: residuals too large</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>residuals smaller than expected</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>from the stated precision</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>scaled by sigma0</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>figure</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>horizon</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>pole</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>base</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>azimuth</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>sum of angles</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>coordinate</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>closing line</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>levelling loop</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>general</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>link traverse</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>closed loop</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>open traverse</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>counter traverse</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>unchecked</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>invalid</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>on the grid</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>on the ground</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>rotation</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>scale</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>ppm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/columns.py"/>
    <source>mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/findings.py"/>
    <source>Error</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/findings.py"/>
    <source>Warning</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/findings.py"/>
    <source>Note</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/findings.py"/>
    <source>… and {count} more problems.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>distance</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>direction</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>slope distance</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>zenith angle</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>height difference</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>GNSS vector, east</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>GNSS vector, north</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>GNSS vector, height</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>observed easting</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>observed northing</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>observed height</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/kinds.py"/>
    <source>offset from a line</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/lists.py"/>
    <source>{setting}: there is no point called “{name}”.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/network.py"/>
    <source>{kind} of {a}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/network.py"/>
    <source>{kind} at {a} from {back} to {b}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/network.py"/>
    <source>{kind} {a} → {b}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/network.py"/>
    <source>{what} ({source}, row {row})</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Reading the data</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Precision of the measurements</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Switched off and set free</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Datum and precision</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Fitting</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Method</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Ground, grid and heights</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Misclosures</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Traverses</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Design</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Chain of braced quadrilaterals</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>Map</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>choose one of {choices}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>give a number from {least:g} to {most:g}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/option.py"/>
    <source>The setting “{label}” ({name}) cannot be {value}: {cause}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/result.py"/>
    <source>No adjusted point had a position before, so there are no shifts to move anything by.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Angles that are bare numbers</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>D-M-S text and bearings such as N45-00-00E need no setting.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Decimal degrees</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Packed (DDD.MMSS)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Gon</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Angles are measured</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Clockwise from the backsight (left angles)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Anticlockwise (right angles)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Measured lengths are in</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>The unit of the coordinates</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Metres</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Feet</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Links</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Coordinates with no CRS are in</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Metres, or an instrument file's own unit</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Columns called x and y</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>x is east, y is north</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>x is north, y is east</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Field names</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>For fields that are not recognised by name, for example: from=STN; value=Reading</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Text encoding of files</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>For example cp1251. Found from the file if empty.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>CRS of the coordinates</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>For example EPSG:32636. Without one the plane is local.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Distance (mm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>The standard error of a row that has no sigma of its own.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Distance, plus (ppm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Millimetres per kilometre.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Direction (arc-seconds)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Angle (arc-seconds)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>√2 times a direction's if not set.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Azimuth (arc-seconds)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>An angle's if not set.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Centring (mm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Of the instrument and of the target; added to the default standard errors.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Weighted control (mm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Zenith angle (arc-seconds)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Levelling (mm for 1 km)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Grows with the root of the line's length. A line with no length counts as 1 km.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>GNSS vector (mm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Twice this in height.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Observations switched off</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Kind, points and perhaps the value: distance,A,B,102.35; angle,BACK,AT,TO</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Control points set free</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Their names: A,B</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Suspect observations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Flag them, but keep them</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Reject them one at a time</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Give them less weight</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Datum</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>A free network shows the measurements alone, unbent by errors in the control.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>As the points' roles say</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Free, fitted to the control points</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Free, fitted to all points</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Scaled by sigma0, unless the file says otherwise</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Scaled by sigma0 (a posteriori)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>From the stated precision (a priori)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Confidence level (%)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Of the global test and of the ellipses on the map.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Rescale each group's sigmas by its variance component</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Groups are the kinds of observation, or the values of a group column.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Two points give a distance and an azimuth, three the angle at the middle one: A,B; A,B,C</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Most iterations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Distances are</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>An instrument measures on the ground. Values from a plan may already be on the grid.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Not stated: taken as on the grid</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>On the grid: taken as they are</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>On the ground: reduced to the grid</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Azimuths count from</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>True north on the ground, grid north on the grid</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Grid north</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>True north</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Height of points that have none</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>In the unit of the coordinates.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Geoid separation</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Added to heights to make them ellipsoidal, in the unit of the coordinates.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Coefficient of refraction</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Estimate a scale factor for the distances</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Dimensions</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>As the observations allow</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Heights only</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Plane only</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Plane and heights</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Allowed misclosure, in standard errors (t)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>The other two solve the condition equations, and are compared with the parametric result.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Parametric</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Two-group (Urmaev)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Ties between control points</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Coordinate conditions</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Sums of angles</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Point names in order, with the backsight first: B,A,1,2,C,D. Separate routes with ;. Found if empty.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Least squares</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Compass rule (Bowditch)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Transit rule</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Counter traverses (Kriachok)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Meeting point of counter traverses</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>The middle station if empty.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Angular tolerance (arc-seconds × √n)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>2.5 standard errors if not set.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Relative tolerance, 1 in</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Linear tolerance (mm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Longitudinal tolerance (mm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Transverse tolerance (mm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Required accuracy (mm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>The greatest standard error of position, √(σe² + σn²), or of height in a levelling network.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Longest sight to propose</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>In the unit of the coordinates. Half again the longest planned if not set.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Axis for longitudinal and transverse shifts</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Two point names: A,B</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Number of quadrilaterals</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Length of a cross side</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Elongation</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>A figure's length over its cross side.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Cross sides with a measured base</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Their numbers, from 0: for example 0,6,12</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Cross sides with a measured azimuth</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Each plan has its own</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>For observations with a plan column.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Rotation</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Scale</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Rotation and scale</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Neither</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Accuracy classes</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>For observations with a class column: class=arc-seconds/mm/ppm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Hold points on the straight boundaries that they are drawn on</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Area tolerance (%)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>For the difference from the recorded area, and for the area's standard error.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Corner tolerance (mm)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>The greatest standard error of position.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Snapping tolerance (m)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>How near a line's end must be to a point, where no field names the point.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Ellipses enlarged by</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/settings.py"/>
    <source>Chosen to suit the network if not set.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/model/text.py"/>
    <source>{items} and {count} more</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/dimensions.py"/>
    <source>Observations that belong to the other dimensions are not adjusted: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/dimensions.py"/>
    <source>Slope distances with no zenith angle and no fitting heights at their ends are not used: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/dimensions.py"/>
    <source>Zenith angles with no distance on their line are not used: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/overrides.py"/>
    <source>“{entry}” names no observation. Write it like distance,A,B or angle,BACK,AT,TO.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/overrides.py"/>
    <source>These were switched off, but no observation is like that now: {entries}. One that was corrected takes part again. Remove them from the setting “Observations switched off”.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/overrides.py"/>
    <source>Set free, whatever their role: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/problem.py"/>
    <source>Observations that are switched off and not used: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/reductions.py"/>
    <source>{names} lie where {crs} is not defined. Check the CRS and the coordinates.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/reductions.py"/>
    <source>The Earth was taken as flat. Its curvature would change heights by up to {size:.0f} mm; to apply it, say that the measurements are on the ground.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/reductions.py"/>
    <source>With no CRS the plane is local: nothing is reduced to an ellipsoid or a grid.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/reductions.py"/>
    <source>Distances were reduced from the ground to {crs}, by up to {size:.1f} mm ({ppm:+.0f} ppm).</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/reductions.py"/>
    <source>Distances were taken as grid distances. If they were measured on the ground, {crs} changes them by up to {size:.0f} mm ({ppm:+.0f} ppm), which is more than their precision: say so, and adjust again.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/reductions.py"/>
    <source>Azimuths were taken from true north, and turned by about {size:+.0f}″ to the grid. If they are grid bearings, say so.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/reductions.py"/>
    <source>{names} have no height, so {height:.0f} m was used to reduce their distances. Each 100 m of error in that makes 16 ppm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/vectors.py"/>
    <source>GNSS vectors in a CRS need at least one point with coordinates.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/vectors.py"/>
    <source>Geocentric GNSS vectors (dx, dy, dz) need a CRS. For a local plane, give de, dn and dh.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/vectors.py"/>
    <source>GNSS vectors ({count}) and their covariances were turned to the grid's east, north and up, and are listed so.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/prepare/weights.py"/>
    <source>The default standard error of a distance is zero. Set its millimetres or its ppm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>{size:.1f} mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>{size:.3f} m</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The adjustment does not converge with the suspects below, so they were left out and suspect control let go.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>the control point {name}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>{count} more observations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The data cannot tell an error in {own} from one in: {others}. Check them all, or add a measurement.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The control point {names} may be what is wrong, and not the suspect named beside it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The search stopped at {most} suspects, and there are more. Check the sigmas and the units.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The {what} is about {size} too large (w = {w:.1f}).</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The {what} is about {size} too small (w = {w:.1f}).</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>It was rejected or given less weight.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>Check it, or switch it off and adjust again.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>higher</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>lower</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The control point {name} disagrees with the measurements, which put it {shift} of its given coordinates. Check them and the mark, or make the point free and adjust again.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The height of the control point {name} disagrees with the measurements, which put it {shift}. Check it, or free it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source> and </source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>Its two coordinates seem to be swapped.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>No observation is spare, so nothing checks the result: a blunder would pass unseen. Standard errors come from the stated precision alone. Add a measurement that closes the figure.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The residuals are {sigma0:.2f} times what the sigmas lead one to expect.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The suspects account for that.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The sigmas may be too small, or errors remain in the data or the control.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/accusations.py"/>
    <source>The residuals are only {sigma0:.2f} times what the sigmas lead one to expect. The sigmas may be too large, which lets small blunders pass.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>Further points that need more measurements and were left out: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>No observation in use reaches {names}. Measure to them, or check the spelling of their names.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>These control points are not observed, so they hold nothing: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{names} may be above or below the points that were measured. Add a zenith angle or a rough height.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>The heights of {names} are not determined, and the observations that need them are not used. Add a height difference or a zenith angle from a known height, or adjust in two dimensions.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>The observations fit {names} equally well in more than one place{places}. Give a rough position, or add a distance from {other} or a direction.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{names} cannot be placed until the point with two answers beside them is settled.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{names} form an island: no observation joins them to the rest. Measure from determined points to two of them, or adjust them as a free network.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{names} lies on the danger circle through {anchors}, where a resection has no single answer.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>The distances to {names} from {anchors} barely meet or do not meet, which leaves it free sideways. Check them, and add a direction or a distance from one side.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>The observations to {names} from {anchors} run too nearly along one line to fix a position. Add a distance, or a sight from one side.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{names} has only its distance from {anchors}. Add a direction from there, or a distance from {other}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{names} has only its direction from {anchors}. Add that distance, or a direction from {other}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{names} hang on the one point {anchors} and can swing round it. Add an azimuth or a sight to {other}, or adjust as a free network.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>No position was found for {names}, measured from {anchors}. Check those observations for gross errors, give rough coordinates, or add a direction and a distance from a determined point.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{names}: the observations from {anchors} are too few to fix them. Add a distance from {other} or from those points.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>At {name}, measure a distance to one of {anchors}, or sight a further point well off their circle.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>another determined point</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{name} is resected near the danger circle, and is uncertain by {size:.0f} mm along it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>The geometry holds {names} weakly: up to {size:.0f} mm in one direction, far more than the measurements' own errors. Add a distance along the long axis of the ellipse, or a direction across it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>There is too little control to place the network (datum defect {defect}), so it was adjusted as a free network. What the control does not fix of its position, rotation, scale or height is arbitrary.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>Adjusted as a free network (datum defect {defect}), fitted to {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>There is too little control to place the network (datum defect {defect}), so it was adjusted as a free network and fitted to the rough positions of {names}. Its place is only as good as those.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/diagnosis.py"/>
    <source>{names}: two distances allow a mirror image, and only the rough position chose the side. A third distance or a direction would confirm it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/names.py"/>
    <source>The {what} fits if {wrong} is read as {right}. The name may be mistyped; nothing was changed.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/names.py"/>
    <source>{wrong} falls {gap:.0f} mm from {right}. If they are one point, give them one name; that also adds a check.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/quality/names.py"/>
    <source>These points coincide, and would check each other if they had one name: {pairs}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/drawing.py"/>
    <source>Error ellipses, {level:g} %, enlarged {times:g}×</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>{length:g} m</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>N</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>parcel</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>The network is large, so only a sample is drawn; the layers hold all of it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>The network</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>control</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>observed</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>not checked</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>fits</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>|w| above {limit:g}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>misclosure too large</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>proposed</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/figure.py"/>
    <source>Standardised residuals (w), and the curve that they follow if the sigmas are right.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>Trigpoint report: {names}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>Notes</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>Summary</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>… and {count} more, in the findings layer.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>The worst {shown} of {count} rows; the layer or file has them all.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>Settings and inputs</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>Program</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>Made</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>CRS</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>a local plane</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>Metres in a unit of length</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>Input</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/page.py"/>
    <source>yes</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>Parcel sheets need parcels.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>There is no parcel called “{name}”.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>One file holds up to {most} parcel sheets. Name the parcels that you want.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>Parcel sheets</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>Parcel {name}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>squares of {unit:.7g} m</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>Areas are in {unit}, on the grid unless they say otherwise. Bearings and lengths are on the grid.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>Corners</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>Sides</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/parcel_sheets.py"/>
    <source>Where the boundary bends between two corners, the side is its chord.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/understood.py"/>
    <source>Points: {count:,}. Control: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/understood.py"/>
    <source>none, so the network is free</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/understood.py"/>
    <source>Observations: {kinds}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/understood.py"/>
    <source>{notation} or D-M-S</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/understood.py"/>
    <source>Switched off: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/understood.py"/>
    <source>Set free: {names}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>Some misclosures are too large.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>The check needs your attention.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>All misclosures are within their limits.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>The plan does not reach the required accuracy.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>The plan needs your attention.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>The plan works.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>Do not use these coordinates yet.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>Adjusted, but read the warnings first.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>The measurements agree.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>Suspect observations: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>Rejected observations: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>Points not determined: {count}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>larger than the stated precision allows</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>within the stated precision</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>The residuals are {test} (sigma0 {sigma0:.2f}, degrees of freedom {dof}).</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>The least certain point, {name}, is within {size:.1f} mm at {level:g} % confidence.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>The least certain height, at {name}, has a standard error of {size:.1f} mm.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>sigma0 {was:.2f} → {now:.2f}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>misclosures over their limit {was} → {now}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>weakest point {was:.1f} → {now:.1f} mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>suspects {was} → {now}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>{name} moved most, by {size:.1f} mm</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>no point moved</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../core/report/verdict.py"/>
    <source>Since the last run: {changes}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../plugin.py"/>
    <source>Open the OSGeo4W Shell from the Start menu and run: python -m pip install {packages}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../plugin.py"/>
    <source>In a terminal, run the python3 that is inside QGIS.app with: -m pip install {packages}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../plugin.py"/>
    <source>Install them with your package manager, for example: sudo apt install {debian}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../plugin.py"/>
    <source>Trigpoint needs Python packages that this QGIS lacks: {packages}.

{way}

Then restart QGIS.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/base.py"/>
    <source>survey,network,adjustment,least squares,geodesy,cadastre</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Points: a point layer, or a table with e and n. The field id holds the names, and role is fixed, weighted, datum or free. Without a role field every point is fixed. A name that only the observations mention is a new point.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Observations: line layers or tables with the fields kind, from, to and value, and perhaps backsight, sigma, set and use; or with fields named after the kinds, such as distance and direction. A line with no from and to finds its points by snapping. Its drawn length is never taken for a measurement.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Read the report before you use the result: it opens with the verdict and what is wrong with the data.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>More observations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Route along lines</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Layer to move with the network</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Parcels to make sheets for (all if empty)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Report</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>All layers in one GeoPackage, with styles</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Moved layer</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Network for GNU Gama</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Coordinates for an instrument</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Verdict</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Gravest finding: error, warning or info</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>{name} has no selected features.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>To move a layer, give both the layer and where its moved copy goes.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/jobs.py"/>
    <source>Writing the layers</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/surveys.py"/>
    <source>Import instrument file</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/surveys.py"/>
    <source>Makes editable point and observation layers from Leica GSI, Sokkia SDR and Carlson/TDS RW5 files, or from GNU Gama's XML.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/surveys.py"/>
    <source>Two faces and repeated rounds are averaged, and slope distances are brought to the horizontal. New points are drawn at rough positions: adjust the layers to get their coordinates.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/surveys.py"/>
    <source>File</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/surveys.py"/>
    <source>More files of the same survey</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/surveys.py"/>
    <source>Plan a chain of quadrilaterals</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/surveys.py"/>
    <source>Draws Efimov's chain of braced quadrilaterals, running east, as planned layers for “Design network”.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/algorithms/surveys.py"/>
    <source>First point</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/choice.py"/>
    <source>Its selected lines are the route; all its lines if none is selected.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/choice.py"/>
    <source>Add another layer of observations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/choice.py"/>
    <source>Selected features only</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/choice.py"/>
    <source>A layer in which nothing is selected is read whole.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/choice.py"/>
    <source>Fields…</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>Try an example</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>Were the distances measured on the ground, or are they on the grid?</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>Click the route on the map</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>Temporary layers, or a GeoPackage</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>Results</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>Tolerances</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>or along</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>B,A,1,2,C,D; found if empty</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>Layer of parcels</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>Choose a layer of points and a layer of observations, or drop an instrument file here.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/data_page.py"/>
    <source>Reading the layers</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/dock.py"/>
    <source>Data</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/dock.py"/>
    <source>Result</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/dock.py"/>
    <source>Cancel</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/dock.py"/>
    <source>Click the points in order, the backsight first. Right-click to finish.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/dock.py"/>
    <source>The data or the settings have changed since this result. Run again to see the effect.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/dock.py"/>
    <source>The result is in temporary layers instead.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/editors.py"/>
    <source>That of the points</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/editors.py"/>
    <source>not set</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/field_dialog.py"/>
    <source>Set of directions</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/field_dialog.py"/>
    <source>Use</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/field_dialog.py"/>
    <source>Automatic: {field}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/field_dialog.py"/>
    <source>No field</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/field_dialog.py"/>
    <source>Which field holds what</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/menu.py"/>
    <source>Adjust a survey network</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/menu.py"/>
    <source>New survey</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Save the report as PDF or HTML…</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Keep these layers when running again</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Add the layer of relative precision</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Save sheets for the selected parcels, or all…</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Apply to layer…</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Save coordinates for an instrument…</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Save the network for GNU Gama…</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Saved {name}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Move its features, in one edit that can be undone</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Make a moved copy</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>The parcels go onto their adjusted corners, and the new points to their adjusted positions. Any other layer, such as buildings or the observation lines, follows the shifts of the points around it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Layer</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Apply to layer</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Moving the features</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>{name} has already been moved by this result.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>{name}, moved</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_actions.py"/>
    <source>Features moved in {name}: {count}. Save the layer's edits to keep that, or undo it.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>More</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Switch off</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Set free</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Switch everything on and fix the control again</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>There is no result yet.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>There is no solution.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Nothing was computed.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Mend what is listed below, and run again.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>The layers on the map are those of an earlier run.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Imported.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Check the roles of the points, and then adjust.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Switch on</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Fix again</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/result_page.py"/>
    <source>Ellipses enlarged {times:g}×</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/state.py"/>
    <source>Trigpoint's settings in this project are damaged, so the defaults are used.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/state.py"/>
    <source>This project's settings come from a later Trigpoint. Some may not be applied.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/survey_actions.py"/>
    <source>Examples</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/survey_actions.py"/>
    <source>Trigpoint is still working. Wait, or press Cancel.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/survey_actions.py"/>
    <source>None: a local plane in metres</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/survey_actions.py"/>
    <source>Draw the points first, then lines between them: a line fills in its own from and to. Three vertices make an angle.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/survey_actions.py"/>
    <source>None: a local plane</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/survey_actions.py"/>
    <source>The layers are saved in {name}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/dock/task.py"/>
    <source>Trigpoint met an error of its own. Your data are unchanged. The Log Messages panel has the details.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/crs.py"/>
    <source>{name} cannot be brought from {source} to {goal}. Check that the layer has the CRS that its coordinates are in.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/crs.py"/>
    <source>The datums differ, and the error of the transformation is not known; it may be many metres.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/crs.py"/>
    <source>The datums differ, and the transformation is good to {size:g} m at best.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/examples.py"/>
    <source>Town network with a blunder (simulated)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/examples.py"/>
    <source>Triangulation (Mitskevich)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/examples.py"/>
    <source>Link traverse (simulated)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/examples.py"/>
    <source>Insertion of a point (Sokolov)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/examples.py"/>
    <source>Village block (simulated)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/forms.py"/>
    <source>Value, such as 102.35 or 45-30-15</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/forms.py"/>
    <source>σ, mm or ″ (blank for the default)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/forms.py"/>
    <source>no</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/geopackage.py"/>
    <source>it is read-only</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/geopackage.py"/>
    <source>it is locked, or no GeoPackage</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/group.py"/>
    <source>{name}, kept {time}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/inputs.py"/>
    <source>Choose the layer that holds the observations.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/inputs.py"/>
    <source>{name} holds no points. Choose a point layer or a table.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/inputs.py"/>
    <source>{name} has no CRS, and was taken to be in {goal}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/inputs.py"/>
    <source>{name} was brought from {source} to {goal}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/inputs.py"/>
    <source>{name} has no line to take the route from.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/moving.py"/>
    <source>{name}: the geometry of these features became invalid: {ids}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/moving.py"/>
    <source>{name} has changed since it was adjusted. Adjust again first.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/moving.py"/>
    <source>{name} cannot be edited. Make a moved copy of it instead.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/moving.py"/>
    <source>Move to the adjusted positions</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/moving.py"/>
    <source>The adjusted outlines of these parcels are not valid geometry: {ids}.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/outputs.py"/>
    <source>Saving the GeoPackage</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Adjusted points</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Shifts</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Error ellipses</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Proposed measurements</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Most helpful measurements</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Precision asked for</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Residuals</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Relative precision</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Adjusted parcels</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Planned points</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Planned observations</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/products.py"/>
    <source>Shifts, enlarged {times:g}×</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/reading.py"/>
    <source>The layer {name} cannot be opened. Repair its data source.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/reading.py"/>
    <source>with unsaved edits</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/reading.py"/>
    <source>features: {count}</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/reading.py"/>
    <source>{name}: only the selected features ({count}) were read.</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/styles.py"/>
    <source>new point</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/styles.py"/>
    <source>not accurate enough</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/styles.py"/>
    <source>well checked</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/styles.py"/>
    <source>weakly checked (redundancy below 0.3)</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/styles.py"/>
    <source>within half the limit</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/styles.py"/>
    <source>within the limit</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/styles.py"/>
    <source>angular</source>
    <translation type="unfinished"></translation></message>
  <message><location filename="../ui/layers/survey.py"/>
    <source>When you adjust these layers, set “{label}” to “{value}”.</source>
    <translation type="unfinished"></translation></message>
</context>
</TS>
