<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id" sourcelanguage="en">
  <extra-provenance>Model-translated: written by a language model, and not checked by a native speaker.</extra-provenance>
  <context>
    <name>ReliefPlanner</name>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Open the sample district</source>
      <translation>Buka distrik contoh</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Locate centres…</source>
      <translation>Tentukan lokasi pusat…</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Check set-up…</source>
      <translation>Periksa instalasi…</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>These Python libraries are missing: {names}.</source>
      <translation>Pustaka Python berikut belum ada: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Download and install</source>
      <translation>Unduh dan pasang</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>The libraries are installed.</source>
      <translation>Pustaka sudah terpasang.</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Installing. The status bar shows the task.</source>
      <translation>Sedang memasang. Tugas ini tampil di bilah status.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The libraries could not be installed in "{shelf}" ({error}). Check that it can be written to and that the disk has room. Nothing was changed.</source>
      <translation>Pustaka tidak dapat dipasang di "{shelf}" ({error}). Pastikan folder itu dapat ditulisi dan ruang disk cukup. Tidak ada yang diubah.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The Python of QGIS was not found. Install the libraries of "{requirements}" with its pip, leaving NumPy and SciPy as they are.</source>
      <translation>Python milik QGIS tidak ditemukan. Pasang pustaka dalam "{requirements}" dengan pip miliknya, tanpa mengubah NumPy dan SciPy.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>Cancelled. Nothing was changed.</source>
      <translation>Dibatalkan. Tidak ada yang diubah.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>Check the connection and QGIS's proxy settings, or give a folder of wheels as WHEELS.</source>
      <translation>Periksa koneksi dan pengaturan proksi QGIS, atau berikan folder berisi berkas wheel sebagai WHEELS.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>WHEELS needs wheels for this system and Python {version}.</source>
      <translation>WHEELS harus berisi berkas wheel untuk sistem ini dan Python {version}.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The libraries could not be installed, and nothing was changed. {remedy} pip said: {said}</source>
      <translation>Pustaka tidak dapat dipasang, dan tidak ada yang diubah. {remedy} Pesan dari pip: {said}</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The Python of QGIS has no pip. Install it (python3-pip on Debian and Ubuntu), or add pip's own wheel to the folder given as WHEELS.</source>
      <translation>Python milik QGIS tidak memiliki pip. Pasang pip (python3-pip di Debian dan Ubuntu), atau tambahkan berkas wheel pip ke folder yang diberikan sebagai WHEELS.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>pip found nothing to install, yet QGIS lacks a library. Another copy may hide it: restart QGIS, and look at PYTHONPATH.</source>
      <translation>pip tidak menemukan apa pun untuk dipasang, padahal QGIS kekurangan pustaka. Salinan lain mungkin menutupinya: mulai ulang QGIS, dan periksa PYTHONPATH.</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Overpass address</source>
      <translation>Alamat Overpass</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Seconds to wait for Overpass</source>
      <translation>Lama menunggu Overpass (detik)</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Folder for downloaded roads (empty: the profile)</source>
      <translation>Folder untuk jalan yang diunduh (kosong: folder profil)</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a repeat of the header</source>
      <translation>pengulangan kepala tabel</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a totals row</source>
      <translation>baris total</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a note</source>
      <translation>catatan</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are in "{x_field}", longitude first.</source>
      <translation>Posisi "{layer}" ada di "{x_field}", dengan bujur lebih dahulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are in "{x_field}", latitude first.</source>
      <translation>Posisi "{layer}" ada di "{x_field}", dengan lintang lebih dahulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are "{x_field}" and "{y_field}", in {crs}.</source>
      <translation>Posisi "{layer}" adalah "{x_field}" dan "{y_field}", dalam {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The values of "{field}" are west or south, as its name says.</source>
      <translation>Nilai "{field}" adalah bujur barat atau lintang selatan, sesuai namanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Name the right ones "lon" and "lat", or choose X_FIELD and Y_FIELD in "Import table".</source>
      <translation>Namai kolom yang benar "lon" dan "lat", atau pilih X_FIELD dan Y_FIELD di "Impor tabel".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>{x} and {y}</source>
      <translation>{x} dan {y}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has several pairs of coordinates ({listed}). {remedy}</source>
      <translation>Layer "{layer}" memiliki beberapa pasang koordinat ({listed}). {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has degrees and minutes in separate columns. Join them into one column "lon" and one "lat", with values such as 18 32 22.6 N.</source>
      <translation>Layer "{layer}" memuat derajat dan menit di kolom terpisah. Gabungkan menjadi satu kolom "lon" dan satu kolom "lat", dengan nilai seperti 18 32 22.6 N.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has no geometry, and no coordinates (longitude and latitude) among its fields ({names}). {remedy} If it has none, join it to a layer of places.</source>
      <translation>Layer "{layer}" tidak memiliki geometri, dan tidak ada koordinat (bujur dan lintang) di antara kolomnya ({names}). {remedy} Jika memang tidak ada, gabungkan (join) dengan layer tempat.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>commas</source>
      <translation>koma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>semicolons</source>
      <translation>titik koma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>tabs</source>
      <translation>tab</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>bars</source>
      <translation>garis tegak</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>Layer "{layer}", line {first}: the CSV is malformed ({error}). Look for a quotation mark that is not closed.</source>
      <translation>Layer "{layer}", baris {first}: format CSV rusak ({error}). Cari tanda kutip yang tidak ditutup.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>"{text}" is not a destination. Write {example}.</source>
      <translation>"{text}" bukan tujuan penyimpanan. Tulis {example}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>QGIS cannot write to "{text}". Choose a path without a colon.</source>
      <translation>QGIS tidak dapat menulis ke "{text}". Pilih path tanpa titik dua.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name} would overwrite "{path}", which is the input {source}. Choose another file, or a new table of a GeoPackage: {own_table}</source>
      <translation>{name} akan menimpa "{path}", yang merupakan masukan {source}. Pilih berkas lain, atau tabel baru dalam GeoPackage: {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{other} and {name} would both be written to "{path}". Give each a file, or a table of one GeoPackage: {own_table}</source>
      <translation>{other} dan {name} akan sama-sama ditulis ke "{path}". Beri masing-masing berkas sendiri, atau tabel sendiri dalam satu GeoPackage: {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: a sheet cannot be added to "{path}", because GDAL would drop the formulas and formats of its other sheets. Choose a file of its own, or {own_table}</source>
      <translation>{name}: lembar tidak dapat ditambahkan ke "{path}", karena GDAL akan membuang rumus dan format lembar lainnya. Pilih berkas tersendiri, atau {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: "{path}" holds other layers ({names}), which QGIS would delete. Choose another file, or add a table to a GeoPackage: {own_table}</source>
      <translation>{name}: "{path}" berisi layer lain ({names}), yang akan dihapus oleh QGIS. Pilih berkas lain, atau tambahkan tabel ke GeoPackage: {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: "{path}" cannot be written. Name a file in a folder that exists and that you may write to.</source>
      <translation>{name}: "{path}" tidak dapat ditulis. Tentukan berkas dalam folder yang sudah ada dan boleh Anda tulisi.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>"{path}" is in use by another program. Close it there.</source>
      <translation>"{path}" sedang dipakai program lain. Tutup berkas itu di sana.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>"{given}" is not an encoding. Use a name such as UTF-8, cp1252 or cp1256.</source>
      <translation>"{given}" bukan pengodean. Gunakan nama seperti UTF-8, cp1252, atau cp1256.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>Layer "{layer}", line {line}: the text is not {encoding}. Check that the file is whole, and save it as "CSV UTF-8" or give another ENCODING to "Import table".</source>
      <translation>Layer "{layer}", baris {line}: teksnya bukan {encoding}. Pastikan berkasnya utuh, lalu simpan sebagai "CSV UTF-8" atau berikan ENCODING lain di "Impor tabel".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>UTF-8 mixed with cp1252</source>
      <translation>UTF-8 bercampur cp1252</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>Layer "{layer}" is not plain UTF-8, and was read as {encoding}. Check that these are spelt right: {names}. If not, save the file as "CSV UTF-8", or give its ENCODING to "Import table".</source>
      <translation>Layer "{layer}" bukan UTF-8 murni, dan dibaca sebagai {encoding}. Periksa apakah ejaan berikut benar: {names}. Jika tidak, simpan berkas sebagai "CSV UTF-8", atau berikan ENCODING berkas itu di "Impor tabel".</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are empty</source>
      <extracomment>Singular: {count:,} value is empty</extracomment>
      <translation>
        <numerusform>{count:,} nilai kosong</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are not whole</source>
      <extracomment>Singular: {count:,} value is not whole</extracomment>
      <translation>
        <numerusform>{count:,} nilai bukan bilangan bulat</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are repeated</source>
      <extracomment>Singular: {count:,} value is repeated</extracomment>
      <translation>
        <numerusform>{count:,} nilai berulang</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are not known</source>
      <extracomment>Singular: {count:,} value is not known</extracomment>
      <translation>
        <numerusform>{count:,} nilai tidak dikenal</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are wrong</source>
      <extracomment>Singular: {count:,} value is wrong</extracomment>
      <translation>
        <numerusform>{count:,} nilai salah</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are zero</source>
      <extracomment>Singular: {count:,} value is zero</extracomment>
      <translation>
        <numerusform>{count:,} nilai sama dengan nol</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/limits.py" />
      <source>Layer "{layer}" has {amount}, and at most {most:,} can be read. Keep those of the area at hand, or work through them in parts.</source>
      <translation>Layer "{layer}" memiliki {amount}, padahal paling banyak {most:,} yang dapat dibaca. Sisakan yang berada di area yang ditangani, atau kerjakan per bagian.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/limits.py" />
      <source>Layer "{layer}" holds {megabytes:,.0f} MB, and at most {most_file_mb:,} MB can be read. Remove the rows and columns that are not needed, or use a GeoPackage.</source>
      <translation>Layer "{layer}" berukuran {megabytes:,.0f} MB, padahal paling besar {most_file_mb:,} MB yang dapat dibaca. Hapus baris dan kolom yang tidak diperlukan, atau gunakan GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/names.py" />
      <source>Layer "{layer}" has no field "{field}". Its fields are: {fields}. Choose one of those, or add or rename a field.</source>
      <translation>Layer "{layer}" tidak memiliki kolom "{field}". Kolom yang tersedia: {fields}. Pilih salah satunya, tambahkan kolom, atau ganti nama kolom.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/names.py" />
      <source>none</source>
      <translation>tidak ada</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>DECIMAL is the point</source>
      <translation>DECIMAL adalah titik</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>DECIMAL is the comma</source>
      <translation>DECIMAL adalah koma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table have a decimal point</source>
      <translation>angka lain dalam tabel memakai titik desimal</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>no number has a decimal comma</source>
      <translation>tidak ada angka yang memakai koma desimal</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the column show that the decimal mark is a point</source>
      <translation>angka lain dalam kolom itu menunjukkan bahwa tanda desimalnya titik</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the column show that the decimal mark is a comma</source>
      <translation>angka lain dalam kolom itu menunjukkan bahwa tanda desimalnya koma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table show that the decimal mark is a point</source>
      <translation>angka lain dalam tabel menunjukkan bahwa tanda desimalnya titik</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table show that the decimal mark is a comma</source>
      <translation>angka lain dalam tabel menunjukkan bahwa tanda desimalnya koma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty and count as zero (first: {names}).</source>
      <translation>Layer "{layer}", kolom "{field}": {number:,} dari {total:,} nilai kosong dan dihitung nol (yang pertama: {names}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}" has no features. Check its selection and filter.</source>
      <translation>Layer "{layer}" tidak memiliki fitur. Periksa seleksi dan filternya.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": no feature has a position. Fill them in.</source>
      <translation>Layer "{layer}": tidak ada fitur yang memiliki posisi. Isi posisinya.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/places.py" />
      <source>{count:,} values are not readable as a coordinate</source>
      <extracomment>Singular: {count:,} value is not readable as a coordinate</extracomment>
      <translation>
        <numerusform>{count:,} nilai tidak dapat dibaca sebagai koordinat</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Write degrees as -72.35 or 72°21'0"W, and check that latitude and longitude are not swapped. "Import table" sets such rows aside.</source>
      <translation>Tulis derajat seperti -72.35 atau 72°21'0"W, dan pastikan lintang dan bujur tidak tertukar. "Impor tabel" menyisihkan baris seperti ini.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}", {where}: its coordinates ({x:.10g}, {y:.10g}) are not on Earth in {crs}. Correct them, or if they are metres give their CRS, with "Assign projection" or in "Import table".</source>
      <translation>Layer "{layer}", {where}: koordinatnya ({x:.10g}, {y:.10g}) tidak berada di Bumi dalam {crs}. Perbaiki koordinatnya, atau jika satuannya meter, berikan CRS-nya dengan "Tetapkan proyeksi" (Assign projection) atau di "Impor tabel".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Features of "{layer}" with no position</source>
      <translation>Fitur "{layer}" tanpa posisi</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places are left out. Correct their positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation>Layer "{layer}": {names}. Tempat seperti ini tidak disertakan. Perbaiki posisinya, atau aktifkan KEEP_REMOTE jika posisinya benar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places are unreachable unless a road is near. Correct their positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation>Layer "{layer}": {names}. Tempat seperti ini tidak terjangkau kecuali ada jalan di dekatnya. Perbaiki posisinya, atau aktifkan KEEP_REMOTE jika posisinya benar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Features of "{layer}" with a doubtful position</source>
      <translation>Fitur "{layer}" dengan posisi meragukan</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places take part, so check that their positions are right.</source>
      <translation>Layer "{layer}": {names}. Tempat seperti ini tetap disertakan, jadi pastikan posisinya benar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}" has no usable position: {names}. Correct the positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation>Layer "{layer}" tidak memiliki posisi yang dapat dipakai: {names}. Perbaiki posisinya, atau aktifkan KEEP_REMOTE jika posisinya benar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>All places of "{layer}" are far from those of "{other_layer}" ({detail}). Check the CRS and the coordinates of both.</source>
      <translation>Semua tempat di "{layer}" jauh dari tempat di "{other_layer}" ({detail}). Periksa CRS dan koordinat keduanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>{listed}; and {more:,} more</source>
      <translation>{listed}; dan {more:,} lainnya</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>The field "{field}" of "{layer}" is empty, so it gives no ids.</source>
      <translation>Kolom "{field}" di "{layer}" kosong, sehingga tidak memberikan id.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Give every place an id of its own, or choose another field as {role}_ID.</source>
      <translation>Beri setiap tempat id sendiri, atau pilih kolom lain sebagai {role}_ID.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/places.py" />
      <source>{count:,} values are duplicate ids</source>
      <extracomment>Singular: {count:,} value is a duplicate id</extracomment>
      <translation>
        <numerusform>{count:,} nilai merupakan id ganda</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>Layer "{layer}" has latitude and longitude swapped: {where} has a latitude of {latitude:g}. Exchange the names of the two columns, or use "Swap X and Y coordinates".</source>
      <translation>Lintang dan bujur di layer "{layer}" tertukar: {where} memiliki lintang {latitude:g}. Tukar nama kedua kolom itu, atau gunakan "Swap X and Y coordinates".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>no latitude is {latitude:g}</source>
      <translation>tidak ada lintang bernilai {latitude:g}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>Layer "{layer}", {where}: a place must be a point or a polygon, not a line. Choose another layer, or use "Point on surface" first.</source>
      <translation>Layer "{layer}", {where}: tempat harus berupa titik atau poligon, bukan garis. Pilih layer lain, atau gunakan "Point on surface" terlebih dahulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/project.py" />
      <source>The project "{path}" cannot be written ({error}).</source>
      <translation>Proyek "{path}" tidak dapat ditulis ({error}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>"{file}" cannot be replaced ({error}). Close it wherever it is open, or choose another file.</source>
      <translation>"{file}" tidak dapat diganti ({error}). Tutup berkas itu di semua program yang membukanya, atau pilih berkas lain.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>The table "{table}" of "{file}" cannot be replaced. Close the file wherever it is open, and check that the disk has room.</source>
      <translation>Tabel "{table}" dalam "{file}" tidak dapat diganti. Tutup berkas itu di semua program yang membukanya, dan pastikan ruang disk cukup.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>{error} "{file}" could not be put back as it was: its table "{table}" is incomplete, and its earlier contents are in "{aside}".</source>
      <translation>{error} "{file}" tidak dapat dikembalikan seperti semula: tabel "{table}" di dalamnya tidak lengkap, dan isi sebelumnya ada di "{aside}".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>{error} "{file}" could not be put back as it was: its table "{table}" is incomplete.</source>
      <translation>{error} "{file}" tidak dapat dikembalikan seperti semula: tabel "{table}" di dalamnya tidak lengkap.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>"{file}" cannot be changed. Close it wherever it is open.</source>
      <translation>"{file}" tidak dapat diubah. Tutup berkas itu di semua program yang membukanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}" has no geometry. Choose a layer of road lines.</source>
      <translation>Layer "{layer}" tidak memiliki geometri. Pilih layer garis jalan.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/shapes.py" />
      <source>{count:,} roads</source>
      <extracomment>Singular: {count:,} road</extracomment>
      <translation>
        <numerusform>{count:,} jalan</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}", feature {feature}: a road must be a line, not a {kind}. Choose a layer of road lines.</source>
      <translation>Layer "{layer}", fitur {feature}: jalan harus berupa garis, bukan {kind}. Pilih layer garis jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Features of "{layer}" with no geometry</source>
      <translation>Fitur "{layer}" tanpa geometri</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}", feature {feature}: it is not a polygon. Choose a polygon layer, or use "Buffer" first.</source>
      <translation>Layer "{layer}", fitur {feature}: fitur ini bukan poligon. Pilih layer poligon, atau gunakan "Penyangga" (Buffer) terlebih dahulu.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/sheet.py" />
      <source>{count:,} rows</source>
      <extracomment>Singular: {count:,} row</extracomment>
      <translation>
        <numerusform>{count:,} baris</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}": "{path}" cannot be read ({error}). Check the path, and close the file wherever it is open.</source>
      <translation>Layer "{layer}": "{path}" tidak dapat dibaca ({error}). Periksa path-nya, dan tutup berkas itu di semua program yang membukanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The columns of "{name}" are separated by {separators}.</source>
      <translation>Kolom-kolom "{name}" dipisahkan dengan {separators}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" has no sheet "{wanted}". Choose one of: {names}.</source>
      <translation>Layer "{layer}" tidak memiliki lembar "{wanted}". Pilih salah satu dari: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" has several sheets that could be meant: {names}. Choose one as SHEET in "Import table", load that sheet as a layer, or add |layername=… to the path.</source>
      <translation>Layer "{layer}" memiliki beberapa lembar yang mungkin dimaksud: {names}. Pilih salah satu sebagai SHEET di "Impor tabel", muat lembar itu sebagai layer, atau tambahkan |layername=… pada path.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Of the sheets of "{layer}" ({names}), "{title}" is read.</source>
      <translation>Dari lembar-lembar "{layer}" ({names}), yang dibaca adalah "{title}".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" is empty. Check that it was saved whole.</source>
      <translation>Layer "{layer}" kosong. Pastikan layer itu tersimpan utuh.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}": row {row} is empty, so it is not the header. Give as HEADER_ROW the number that a spreadsheet shows beside the column names.</source>
      <translation>Layer "{layer}": baris {row} kosong, jadi bukan kepala tabel. Isi HEADER_ROW dengan nomor yang ditampilkan program lembar kerja di samping nama-nama kolom.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, with HXL hashtags, and its data starts in row {start}.</source>
      <translation>Nama kolom "{name}" ada di baris {row}, dengan tagar HXL, dan datanya dimulai di baris {start}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, and its data starts in row {start}.</source>
      <translation>Nama kolom "{name}" ada di baris {row}, dan datanya dimulai di baris {start}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, with HXL hashtags.</source>
      <translation>Nama kolom "{name}" ada di baris {row}, dengan tagar HXL.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}.</source>
      <translation>Nama kolom "{name}" ada di baris {row}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>What is above them ("{text}") is not read.</source>
      <translation>Isi di atasnya ("{text}") tidak dibaca.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>{number} values under {width} column names</source>
      <translation>{number} nilai di bawah {width} nama kolom</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>{parameter}: "{value}" is not a layer or table that QGIS can open.</source>
      <translation>{parameter}: "{value}" bukan layer atau tabel yang dapat dibuka QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>Layer "{layer}" has no CRS, so its place on Earth is unknown. Give it one with the "Assign projection" algorithm.</source>
      <translation>Layer "{layer}" tidak memiliki CRS, sehingga letaknya di Bumi tidak diketahui. Berikan CRS dengan algoritma "Tetapkan proyeksi" (Assign projection).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>Layer "{layer}", feature {feature}: its coordinates are not on Earth in the layer's CRS ({crs}). Assign the right CRS, or check whether longitude and latitude are swapped.</source>
      <translation>Layer "{layer}", fitur {feature}: koordinatnya tidak berada di Bumi dalam CRS layer ({crs}). Tetapkan CRS yang benar, atau periksa apakah bujur dan lintang tertukar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is at 0, 0, which is in the sea and stands for no position</source>
      <translation>berada di 0, 0, yang terletak di laut dan berarti tanpa posisi</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>has latitude and longitude swapped</source>
      <translation>memiliki lintang dan bujur yang tertukar</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>has a coordinate with the wrong sign</source>
      <translation>memiliki koordinat yang salah tanda</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is very far from all the others</source>
      <translation>sangat jauh dari semua yang lain</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is far from all the others</source>
      <translation>jauh dari semua yang lain</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>{slip} ({detail})</source>
      <translation>{slip} ({detail})</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>{km:,.0f} km</source>
      <translation>{km:,.0f} km</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>latitude {lat:.7g}, longitude {lon:.7g} would fit</source>
      <translation>yang cocok adalah lintang {lat:.7g}, bujur {lon:.7g}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", row {row}: there are {reason} ("{content}"). Put quotes round values that hold the separator, and give every column a name.</source>
      <translation>Layer "{layer}", baris {row}: terdapat {reason} ("{content}"). Apit nilai yang memuat tanda pemisah dengan tanda kutip, dan beri nama setiap kolom.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row} ({reason}: "{content}")</source>
      <translation>baris {row} ({reason}: "{content}")</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Rows of "{layer}" that are not data</source>
      <translation>Baris "{layer}" yang bukan data</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} features</source>
      <extracomment>Singular: {count:,} feature</extracomment>
      <translation>
        <numerusform>{count:,} fitur</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>The file of "{layer}" holds several layers ({names}), and only the first is read. Choose one with |layername=…, or merge them.</source>
      <translation>Berkas "{layer}" berisi beberapa layer ({names}), dan hanya yang pertama yang dibaca. Pilih salah satu dengan |layername=…, atau gabungkan semuanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}" has two fields that "{field}" could mean ({names}). Rename one of them.</source>
      <translation>Layer "{layer}" memiliki dua kolom yang mungkin dimaksud dengan "{field}" ({names}). Ganti nama salah satunya.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>feature {feature}</source>
      <translation>fitur {feature}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row}, feature {feature}</source>
      <translation>baris {row}, fitur {feature}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row}</source>
      <translation>baris {row}</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>Correct them or choose another field.</source>
      <extracomment>Singular: Correct it or choose another field.</extracomment>
      <translation>
        <numerusform>Perbaiki nilainya atau pilih kolom lain.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are not numbers</source>
      <extracomment>Singular: {count:,} value is not a number</extracomment>
      <translation>
        <numerusform>{count:,} nilai bukan angka</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are negative</source>
      <extracomment>Singular: {count:,} value is negative</extracomment>
      <translation>
        <numerusform>{count:,} nilai negatif</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are below {least:g}</source>
      <extracomment>Singular: {count:,} value is below {least:g}</extracomment>
      <translation>
        <numerusform>{count:,} nilai di bawah {least:g}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are above {most:g}</source>
      <extracomment>Singular: {count:,} value is above {most:g}</extracomment>
      <translation>
        <numerusform>{count:,} nilai di atas {most:g}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>Use yes or no, true or false, 1 or 0, or leave them empty.</source>
      <extracomment>Singular: Use yes or no, true or false, 1 or 0, or leave it empty.</extracomment>
      <translation>
        <numerusform>Gunakan yes atau no, true atau false, 1 atau 0, atau biarkan kosong.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are not yes or no</source>
      <extracomment>Singular: {count:,} value is not yes or no</extracomment>
      <translation>
        <numerusform>{count:,} nilai bukan yes atau no</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": {fault} ({examples}). {advice}</source>
      <translation>Layer "{layer}", kolom "{field}": {fault} ({examples}). {advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": "{example}" is read as {number:.12g}.</source>
      <translation>Layer "{layer}", kolom "{field}": "{example}" dibaca sebagai {number:.12g}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are ambiguous</source>
      <extracomment>Singular: {count:,} value is ambiguous</extracomment>
      <translation>
        <numerusform>{count:,} nilai ambigu</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>"{text}" could be {large:g} or {small:g}, and nothing in the table says whether the mark is for thousands or decimals. Remove the thousands marks, or give DECIMAL to "Import table".</source>
      <translation>"{text}" dapat berarti {large:g} atau {small:g}, dan tidak ada petunjuk dalam tabel apakah tanda itu pemisah ribuan atau desimal. Hapus pemisah ribuan, atau berikan DECIMAL di "Impor tabel".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": "{text}" is read as {number:g}, because {because}.</source>
      <translation>Layer "{layer}", kolom "{field}": "{text}" dibaca sebagai {number:g}, karena {because}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>{text} If that mark is for thousands, remove it.</source>
      <translation>{text} Jika tanda itu pemisah ribuan, hapuslah.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/workbook.py" />
      <source>Layer "{layer}" has formulas that were never calculated, and they read as empty. Open the file in a spreadsheet program and save it again.</source>
      <translation>Layer "{layer}" memuat rumus yang belum pernah dihitung, sehingga terbaca kosong. Buka berkas di program lembar kerja dan simpan lagi.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/workbook.py" />
      <source>Layer "{layer}" is not a workbook that can be read. It may be damaged, or protected by a password. Open it in a spreadsheet program, and save it as .xlsx or CSV.</source>
      <translation>Layer "{layer}" bukan buku kerja yang dapat dibaca. Berkasnya mungkin rusak, atau dilindungi kata sandi. Buka di program lembar kerja, lalu simpan sebagai .xlsx atau CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: the field "{field}" cannot be added. Rename it.</source>
      <translation>{name}: kolom "{field}" tidak dapat ditambahkan. Ganti namanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{count:,} rows could not be written (a sheet holds {sheet_rows:,}).</source>
      <translation>{count:,} baris tidak dapat ditulis (satu lembar memuat {sheet_rows:,}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the layer could not be written (the disk is nearly full).</source>
      <translation>layer tidak dapat ditulis (disk hampir penuh).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the layer could not be written ({why}).</source>
      <translation>layer tidak dapat ditulis ({why}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name} cannot be created. Choose another destination.</source>
      <translation>{name} tidak dapat dibuat. Pilih tujuan penyimpanan lain.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the disk is nearly full</source>
      <translation>disk hampir penuh</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>its text is too long for a shapefile</source>
      <translation>teksnya terlalu panjang untuk shapefile</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the end of the layer could not be written ({why}).</source>
      <translation>bagian akhir layer tidak dapat ditulis ({why}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{number:,} of {total:,} features could not be written (they do not read back).</source>
      <translation>{number:,} dari {total:,} fitur tidak dapat ditulis (tidak dapat dibaca kembali).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>feature {feature} could not be written ({why}).</source>
      <translation>fitur {feature} tidak dapat ditulis ({why}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: {failure} Check that the disk has room, or choose a GeoPackage as the destination.</source>
      <translation>{name}: {failure} Pastikan ruang disk cukup, atau pilih GeoPackage sebagai tujuan penyimpanan.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: a feature lies outside the CRS of the first input ({crs}). Reproject that input to EPSG:4326.</source>
      <translation>{name}: ada fitur di luar jangkauan CRS masukan pertama ({crs}). Proyeksikan ulang masukan itu ke EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/chain/location.py" />
      <source>Combinations of sites to try: {count:,}.</source>
      <translation>Kombinasi lokasi yang akan dicoba: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/chain/location.py" />
      <source>Time ran out after {count:,} of them.</source>
      <translation>Waktu habis setelah {count:,} di antaranya.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/chain/solve.py" />
      <source>The rounding did not finish, so the solver does the rest.</source>
      <translation>Pembulatan tidak selesai, jadi solver mengerjakan sisanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/repairs/solve.py" />
      <source>Looking for the repairs that reconnect the most.</source>
      <translation>Mencari perbaikan yang paling banyak menghubungkan kembali.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/repairs/solve.py" />
      <source>Looking for the repairs that then save the most time.</source>
      <translation>Mencari perbaikan yang selanjutnya paling banyak menghemat waktu.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/response/rounding.py" />
      <source>No plan for a day was found in time. Give a longer TIME_LIMIT, or merge areas.</source>
      <translation>Rencana untuk satu hari tidak ditemukan tepat waktu. Berikan TIME_LIMIT yang lebih lama, atau gabungkan daerah.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/response/solve.py" />
      <source>Day {day} is planned, to within {percent:.2f} %.</source>
      <translation>Hari ke-{day} telah direncanakan, dengan selisih paling banyak {percent:.2f} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/siting/rules.py" />
      <source>{count} centres cannot be placed at the minimum spacing among the {number} usable sites: at most {fit} fit. Lower MIN_SPACING_KM or the count.</source>
      <translation>{count} pusat tidak dapat ditempatkan dengan jarak minimum itu di antara {number} lokasi yang dapat dipakai: paling banyak {fit} yang muat. Turunkan MIN_SPACING_KM atau jumlahnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/siting/rules.py" />
      <source>{count} centres cannot be placed at the minimum spacing among the {number} usable sites: no such set was found in time. Lower MIN_SPACING_KM or the count.</source>
      <translation>{count} pusat tidak dapat ditempatkan dengan jarak minimum itu di antara {number} lokasi yang dapat dipakai: susunan seperti itu tidak ditemukan dalam batas waktu. Turunkan MIN_SPACING_KM atau jumlahnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/siting/solve.py" />
      <source>{existing} sites are marked as existing, which is more than the {count} centres asked for. Existing centres count in COUNT, so raise it.</source>
      <translation>{existing} lokasi ditandai sudah ada, lebih banyak daripada {count} pusat yang diminta. Pusat yang sudah ada ikut dihitung dalam COUNT, jadi naikkan nilainya.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/stocking/search.py" />
      <source>One step of the search was skipped. {error}</source>
      <translation>Satu langkah pencarian dilewati. {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>The closures ({number:,}) shut {km:,.2f} km of road and slow {slowed_km:,.2f} km.</source>
      <translation>Penutupan ({number:,}) menutup {km:,.2f} km jalan dan memperlambat {slowed_km:,.2f} km.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>road {road_id}</source>
      <translation>jalan {road_id}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>These bridges lie in a closure polygon and are taken to be open (KEEP_BRIDGES); have them checked: {names}.</source>
      <translation>Jembatan berikut berada dalam poligon penutupan dan dianggap terbuka (KEEP_BRIDGES); mintalah agar diperiksa: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>{number:,} of {total:,} closures touch no road (a point must be within {point_reach_metres:g} m of one): {names}. If that is unexpected, check the layer and its CRS.</source>
      <translation>{number:,} dari {total:,} penutupan tidak menyentuh jalan mana pun (titik harus berjarak paling jauh {point_reach_metres:g} m dari jalan): {names}. Jika ini di luar dugaan, periksa layer dan CRS-nya.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>A point has no length, so slowing it adds no time: {names}. Draw a line or a polygon over the slow stretch.</source>
      <translation>Titik tidak memiliki panjang, sehingga perlambatan di titik tidak menambah waktu: {names}. Gambar garis atau poligon di atas ruas yang lambat.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The area is {width:,.0f} × {height:,.0f} km, too large to download (the limit is {max_area_km2:,} km²), so nothing was sent. Look for a place far from the others or a wrong CRS; for an area really this large, give an extract as OSM_FILE.</source>
      <translation>Area ini berukuran {width:,.0f} × {height:,.0f} km, terlalu luas untuk diunduh (batasnya {max_area_km2:,} km²), sehingga tidak ada yang dikirim. Cari tempat yang jauh dari yang lain atau CRS yang salah; jika areanya memang seluas ini, berikan ekstrak sebagai OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>Reading roads from the cache.</source>
      <translation>Membaca jalan dari cache.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>Downloading roads from {host}.</source>
      <translation>Mengunduh jalan dari {host}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The road server {host} sent no roads for this area. Check that the places are where they should be. {remedy}</source>
      <translation>Server jalan {host} tidak mengirim satu jalan pun untuk area ini. Pastikan tempat-tempatnya berada di posisi yang semestinya. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>To download newer roads for this area, delete the folder "{folder}".</source>
      <translation>Untuk mengunduh data jalan yang lebih baru untuk area ini, hapus folder "{folder}".</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The roads are OpenStreetMap's as of {date}.</source>
      <translation>Data jalan berasal dari OpenStreetMap per {date}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The roads are OpenStreetMap's as of the time of the download.</source>
      <translation>Data jalan berasal dari OpenStreetMap pada saat diunduh.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The downloaded area</source>
      <translation>Area yang diunduh</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>{source} has no roads for the profile "{profile}". Choose another PROFILE.</source>
      <translation>{source} tidak memiliki jalan untuk profil "{profile}". Pilih PROFILE lain.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>Travel is by the profile "{profile}", on a graph saved by OSMnx.</source>
      <translation>Perjalanan memakai profil "{profile}", pada graf yang disimpan oleh OSMnx.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>some nodes have no position</source>
      <translation>sebagian simpul tidak memiliki posisi</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>{source} cannot be read as a graph saved by OSMnx ({error}). Save it again.</source>
      <translation>{source} tidak dapat dibaca sebagai graf yang disimpan oleh OSMnx ({error}). Simpan ulang.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/junctions.py" />
      <source>The roads have no length. Check the layer and its CRS.</source>
      <translation>Jalan tidak memiliki panjang. Periksa layer dan CRS-nya.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Layer "{layer}" has no roads that the profile "{profile}" may use. Check the layer, its selection and PROFILE.</source>
      <translation>Layer "{layer}" tidak memiliki jalan yang boleh dilalui profil "{profile}". Periksa layer, seleksinya, dan PROFILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} from the speed field</source>
      <translation>{number:,} dari kolom kecepatan</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} from their class, surface or speed limit (profile "{profile}")</source>
      <translation>{number:,} dari kelas, permukaan, atau batas kecepatannya (profil "{profile}")</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} at the default of {speed:g} km/h</source>
      <translation>{number:,} dengan kecepatan bawaan {speed:g} km/jam</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} closed by a speed of 0</source>
      <translation>{number:,} ditutup karena kecepatannya 0</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} not open to the profile "{profile}"</source>
      <translation>{number:,} tidak terbuka bagi profil "{profile}"</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Speeds of the roads in "{layer}": {names}.</source>
      <translation>Kecepatan jalan di "{layer}": {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Layer "{layer}": some speeds cannot be read ({names}). Those roads take the speed of their class, or else the default speed.</source>
      <translation>Layer "{layer}": sebagian kecepatan tidak dapat dibaca ({names}). Jalan tersebut memakai kecepatan kelasnya, atau jika tidak ada, kecepatan bawaan.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>PROFILE and SPEEDS have no effect, because no road in "{layer}" takes its speed from its class. Rebuild the network with them, or edit its speed field.</source>
      <translation>PROFILE dan SPEEDS tidak berpengaruh, karena tidak ada jalan di "{layer}" yang kecepatannya diambil dari kelasnya. Buat ulang jaringan dengan keduanya, atau sunting kolom kecepatannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>feature {feature}: "{text}"</source>
      <translation>fitur {feature}: "{text}"</translation>
    </message>
    <message>
      <location filename="../algorithms/network/log.py" />
      <source>{listed} and {more:,} more</source>
      <translation>{listed} dan {more:,} lainnya</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>Travel times come from the table "{table}"; routes are drawn straight.</source>
      <translation>Waktu tempuh berasal dari tabel "{table}"; rute digambar lurus.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" has no row for these places of "{layer}", so they are unreachable: {names}.</source>
      <translation>Tabel "{table}" tidak memiliki baris untuk tempat berikut di "{layer}", sehingga tempat itu tidak terjangkau: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" has no row between a place of "{layer}" (ids such as {names}) and one of "{other_layer}" ({other_names}). Its from_id holds {ids}. Pick the id fields that the table uses, or add those pairs to it.</source>
      <translation>Tabel "{table}" tidak memiliki baris antara tempat di "{layer}" (id seperti {names}) dan tempat di "{other_layer}" ({other_names}). Isi kolom from_id: {ids}. Pilih kolom id yang dipakai tabel itu, atau tambahkan pasangan tersebut ke dalamnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>nothing</source>
      <translation>tidak ada</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" gives two different times from "{from_id}" to "{to_id}" ({first}; {second}). Keep one of them.</source>
      <translation>Tabel "{table}" memberikan dua waktu berbeda dari "{from_id}" ke "{to_id}" ({first}; {second}). Sisakan salah satunya.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The id "{id}" names two different places, {km:.2f} km apart, in "{other_layer}" and in "{layer}", so the table "{table}" is ambiguous. Give the two layers different ids.</source>
      <translation>Id "{id}" menunjuk dua tempat berbeda, berjarak {km:.2f} km, di "{other_layer}" dan di "{layer}", sehingga tabel "{table}" ambigu. Beri kedua layer id yang berbeda.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Roads © OpenStreetMap contributors, under the Open Database License (ODbL).</source>
      <translation>Data jalan © kontributor OpenStreetMap, di bawah Open Database License (ODbL).</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>{source} has no roads for the profile "{profile}" among its {ways:,} ways. Choose another PROFILE, or give a fuller extract as OSM_FILE.</source>
      <translation>{source} tidak memiliki jalan untuk profil "{profile}" di antara {ways:,} ruasnya (way). Pilih PROFILE lain, atau berikan ekstrak yang lebih lengkap sebagai OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Travel is by the profile "{profile}", which may use {kept:,} of the {total:,} ways. {signed:,} of them have a speed limit; the speed of the others comes from their class and surface.</source>
      <translation>Perjalanan memakai profil "{profile}", yang boleh melalui {kept:,} dari {total:,} ruas (way). Sebanyak {signed:,} di antaranya memiliki batas kecepatan; kecepatan ruas lainnya ditentukan dari kelas dan permukaannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Ferry routes ({ferries:,}) are taken to be running, with no wait, in their tagged time or else at {ferry_kph:g} km/h.</source>
      <translation>Rute feri ({ferries:,}) dianggap beroperasi, tanpa waktu tunggu, dengan durasi sesuai tagnya atau, jika tidak ada, dengan kecepatan {ferry_kph:g} km/jam.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>These rows of SPEEDS match no road, so check their spelling: {names}.</source>
      <translation>Baris SPEEDS berikut tidak cocok dengan jalan mana pun, jadi periksa ejaannya: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>The road file "{file}"</source>
      <translation>Berkas jalan "{file}"</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>OSM_FILE: there is no file "{path}". Check the path.</source>
      <translation>OSM_FILE: berkas "{path}" tidak ada. Periksa path-nya.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} holds {megabytes:,.0f} MB, and at most {most:,} MB of that format fit in memory. Fetch an extract of just the affected region.</source>
      <translation>{source} berukuran {megabytes:,.0f} MB, padahal untuk format itu paling besar {most:,} MB yang muat di memori. Ambil ekstrak untuk wilayah terdampak saja.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} is not .osm, .osm.gz, .osm.bz2, .osm.pbf or .graphml. If it is a layer of lines, give it as ROADS instead.</source>
      <translation>{source} bukan .osm, .osm.gz, .osm.bz2, .osm.pbf, atau .graphml. Jika berupa layer garis, berikan sebagai ROADS.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} cannot be read ({error}). It may be damaged or cut short; fetch it again.</source>
      <translation>{source} tidak dapat dibaca ({error}). Berkasnya mungkin rusak atau terpotong; ambil ulang.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>Try again later, or fetch an extract of the area (an .osm.pbf file from Geofabrik or the HOT Export Tool) and give it as OSM_FILE.</source>
      <translation>Coba lagi nanti, atau ambil ekstrak area itu (berkas .osm.pbf dari Geofabrik atau HOT Export Tool) dan berikan sebagai OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>{host} is busy; trying again in {pause:g} seconds.</source>
      <translation>{host} sedang sibuk; mencoba lagi dalam {pause:g} detik.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} is too busy to answer.</source>
      <translation>Server jalan {host} terlalu sibuk untuk menjawab.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} did not answer in time.</source>
      <translation>Server jalan {host} tidak menjawab dalam batas waktu.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} refused the request (HTTP {error}).</source>
      <translation>Server jalan {host} menolak permintaan (HTTP {error}).</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} could not be reached; check the connection and QGIS's proxy settings.</source>
      <translation>Server jalan {host} tidak dapat dihubungi; periksa koneksi dan pengaturan proksi QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The downloaded roads could not be stored in "{cache}" ({error}). Make room there, or give an extract as OSM_FILE.</source>
      <translation>Jalan yang diunduh tidak dapat disimpan di "{cache}" ({error}). Kosongkan ruang di sana, atau berikan ekstrak sebagai OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} gave up before it had all the roads ("{remark}").</source>
      <translation>Server jalan {host} berhenti sebelum memperoleh semua jalan ("{remark}").</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} sent a reply that is not road data.</source>
      <translation>Server jalan {host} mengirim balasan yang bukan data jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>This version of OSMnx has no {name}. {offer_file}</source>
      <translation>Versi OSMnx ini tidak memiliki {name}. {offer_file}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>Each place joins the nearest point along a road, and the walk to it counts, at {speed:g} km/h. The longest is {metres:,.0f} m.</source>
      <translation>Setiap tempat dihubungkan ke titik terdekat di sepanjang jalan, dan waktu berjalan kaki ke sana ikut dihitung, dengan kecepatan {speed:g} km/jam. Yang terjauh {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>{number:,} of {total:,} places in "{layer}" are more than {metres:,g} m from any road, so they are unreachable: {names}. Check their position, or raise MAX_SNAP_METRES.</source>
      <translation>{number:,} dari {total:,} tempat di "{layer}" berjarak lebih dari {metres:,g} m dari jalan mana pun, sehingga tidak terjangkau: {names}. Periksa posisinya, atau naikkan MAX_SNAP_METRES.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>The nearest road to these places in "{layer}" is a stray fragment or a one-way dead end, so they may also walk to the connected network: {names}.</source>
      <translation>Jalan terdekat dari tempat berikut di "{layer}" adalah potongan yang terpisah atau jalan buntu satu arah, sehingga dari sana juga boleh berjalan kaki ke jaringan yang tersambung: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>car</source>
      <translation>mobil</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>truck</source>
      <translation>truk</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>four-wheel drive</source>
      <translation>kendaraan 4x4</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>on foot</source>
      <translation>jalan kaki</translation>
    </message>
    <message>
      <location filename="../algorithms/network/travel.py" />
      <source>Travel is in straight lines at {kph:g} km/h, with no regard to roads.</source>
      <translation>Perjalanan dihitung menurut garis lurus dengan kecepatan {kph:g} km/jam, tanpa memperhatikan jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/timeline.py" />
      <source>Minutes from the start</source>
      <translation>Menit sejak mulai</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>The CBC solver was not found. Reinstall the PuLP library, which contains it.</source>
      <translation>Solver CBC tidak ditemukan. Pasang ulang pustaka PuLP, yang memuatnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>The CBC solver stopped unexpectedly (exit status {status}). It may have run out of memory or disk space; free some and run again. It said: {text}</source>
      <translation>Solver CBC berhenti tiba-tiba (status keluar {status}). Mungkin memori atau ruang disk habis; kosongkan sebagian lalu jalankan lagi. Pesannya: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>{solver} gave an unexpected answer: {text}</source>
      <translation>{solver} memberikan jawaban yang tidak terduga: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/highs.py" />
      <source>HiGHS is not installed. Choose CBC as the solver, or install the highspy library.</source>
      <translation>HiGHS belum terpasang. Pilih CBC sebagai solver, atau pasang pustaka highspy.</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/workspace.py" />
      <source>The solver could not run ({error}). Check that the temporary folder {folder} can be written to and has room.</source>
      <translation>Solver tidak dapat berjalan ({error}). Pastikan folder sementara {folder} dapat ditulisi dan memiliki ruang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Unchanged</source>
      <translation>Tidak berubah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Delayed</source>
      <translation>Lebih lama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way even before</source>
      <translation>Tanpa jalur sejak semula</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Cut off</source>
      <translation>Terisolasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Cut off by the closures</source>
      <translation>Terisolasi akibat penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way to a site within {minutes:g} minutes even before any damage</source>
      <translation>Tidak ada jalur ke lokasi mana pun dalam {minutes:g} menit, bahkan sebelum ada kerusakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way to a site even before any damage</source>
      <translation>Tidak ada jalur ke lokasi mana pun, bahkan sebelum ada kerusakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Unless they are on islands, look for gaps in the travel data.</source>
      <translation>Kecuali jika letaknya di pulau, cari celah dalam data perjalanan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>{what}: {number:,} of {total:,} communities, with a weight of {weight}: {names}.{advice}</source>
      <translation>{what}: {number:,} dari {total:,} permukiman, dengan bobot {weight}: {names}.{advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>A table of times says nothing of the ground between communities, so in the service areas it takes the time of the nearest one.</source>
      <translation>Tabel waktu tidak memberi informasi tentang lahan di antara permukiman, sehingga dalam area layanan lahan itu memakai waktu permukiman terdekat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>{start:g} to {end:g} min</source>
      <translation>{start:g} sampai {end:g} mnt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Slowed</source>
      <translation>Melambat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Closed</source>
      <translation>Ditutup</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Sites to reach (hospitals, depots)</source>
      <translation>Lokasi yang harus dijangkau (rumah sakit, depo)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Longest trip that counts as access (minutes)</source>
      <translation>Perjalanan terlama yang masih dihitung sebagai akses (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>A community farther than this from every site counts as having no way to one.</source>
      <translation>Permukiman yang lebih jauh dari ini ke semua lokasi dianggap tidak memiliki jalur ke lokasi mana pun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Time bands (minutes)</source>
      <translation>Rentang waktu (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Who travels</source>
      <translation>Arah perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>From the site to the community</source>
      <translation>Dari lokasi ke permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>From the community to the site</source>
      <translation>Dari permukiman ke lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>It matters on one-way roads.</source>
      <translation>Berpengaruh pada jalan satu arah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Whole minutes, separated by commas.</source>
      <translation>Menit dalam bilangan bulat, dipisahkan dengan koma.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>District of a community</source>
      <translation>Distrik permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>For the summary. By default district.</source>
      <translation>Untuk ringkasan. Bawaannya kolom district.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Id of a community</source>
      <translation>Id permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Name of a community</source>
      <translation>Nama permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Id of a site</source>
      <translation>Id lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Name of a site</source>
      <translation>Nama lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Access of each community</source>
      <translation>Akses setiap permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>demand_id, site_id, before_min (undamaged), after_min (after the repairs), delay_min, and status: unchanged, delayed, cut_off, or unreachable even before.</source>
      <translation>demand_id, site_id, before_min (tanpa kerusakan), after_min (setelah perbaikan), delay_min, dan status: unchanged (tidak berubah), delayed (lebih lama), cut_off (terisolasi), atau unreachable (tidak terjangkau sejak semula).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>demand_id, site_id, before_min (undamaged), after_min (with the closures), delay_min, and status: unchanged, delayed, cut_off, or unreachable even before.</source>
      <translation>demand_id, site_id, before_min (tanpa kerusakan), after_min (dengan penutupan), delay_min, dan status: unchanged (tidak berubah), delayed (lebih lama), cut_off (terisolasi), atau unreachable (tidak terjangkau sejak semula).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Summary by district</source>
      <translation>Ringkasan per distrik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>group, weight, unserved, mean_min, the weight within each band, and cut_off, after the repairs.</source>
      <translation>group, weight, unserved, mean_min, bobot dalam setiap rentang, dan cut_off, setelah perbaikan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>group, weight, unserved, mean_min, the weight within each band, and cut_off, with the closures.</source>
      <translation>group, weight, unserved, mean_min, bobot dalam setiap rentang, dan cut_off, dengan penutupan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Service areas</source>
      <translation>Area layanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>The ground in each time band after the repairs: from_min, to_min.</source>
      <translation>Lahan dalam setiap rentang waktu setelah perbaikan: from_min, to_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>The ground in each time band with the closures: from_min, to_min.</source>
      <translation>Lahan dalam setiap rentang waktu dengan penutupan: from_min, to_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Roads still affected</source>
      <translation>Jalan yang masih terdampak</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Affected roads</source>
      <translation>Jalan terdampak</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Each stretch that a closure shuts or slows: closure_id, factor, km, road.</source>
      <translation>Setiap ruas yang ditutup atau diperlambat oleh penutupan: closure_id, factor, km, road.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Weight cut off after the repairs</source>
      <translation>Bobot yang terisolasi setelah perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Weight cut off with the closures</source>
      <translation>Bobot yang terisolasi dengan penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Weight ("{field}")</source>
      <translation>Bobot ("{field}")</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Number of communities</source>
      <translation>Jumlah permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>in need (by "{field}")</source>
      <translation>yang membutuhkan (menurut "{field}")</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>communities</source>
      <translation>permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Reading the places, the roads and the closures</source>
      <translation>Membaca tempat, jalan, dan penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Give ROADS or OSM_FILE, which have no such limit.</source>
      <translation>Berikan ROADS atau OSM_FILE, yang tidak memiliki batas ini.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Trips run from the community to its nearest site. Every site is working and has room for all.</source>
      <translation>Perjalanan berlangsung dari permukiman ke lokasi terdekatnya. Setiap lokasi berfungsi dan dapat menampung semuanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Trips run from the nearest site to the community. Every site is working and has room for all.</source>
      <translation>Perjalanan berlangsung dari lokasi terdekat ke permukiman. Setiap lokasi berfungsi dan dapat menampung semuanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>A trip of over {max_minutes:g} minutes counts as no way at all.</source>
      <translation>Perjalanan lebih dari {max_minutes:g} menit dianggap sama dengan tidak ada jalur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>These sites are inside a closure. They count wherever their road is open, so remove any that cannot work: {names}.</source>
      <translation>Lokasi berikut berada di dalam penutupan. Lokasi ini tetap dihitung selama jalannya terbuka, jadi hapus yang tidak dapat berfungsi: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Still cut off</source>
      <translation>Masih terisolasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Time to the nearest site after the repairs</source>
      <translation>Waktu ke lokasi terdekat setelah perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>By district, after the repairs</source>
      <translation>Per distrik, setelah perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Which roads to reopen first</source>
      <translation>Jalan mana yang dibuka kembali lebih dahulu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repair was found within the budget of {budget} that helps anyone, and {cut} {who} stay cut off.</source>
      <translation>Dengan anggaran {budget}, tidak ditemukan perbaikan yang membantu siapa pun, dan {cut} {who} tetap terisolasi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repair was found within the budget of {budget} that helps anyone.</source>
      <translation>Dengan anggaran {budget}, tidak ditemukan perbaikan yang membantu siapa pun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>reconnects {part} of the {cut} {who} that are cut off</source>
      <translation>membuat {part} dari {cut} {who} yang terisolasi terhubung kembali</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>reconnects all of the {cut} {who} that are cut off</source>
      <translation>menghubungkan kembali seluruh {cut} {who} yang terisolasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves {helped} others {mean} minutes a trip on average</source>
      <translation>menghemat rata-rata {mean} menit per perjalanan bagi {helped} lainnya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves {helped} {who} {mean} minutes a trip on average</source>
      <translation>menghemat rata-rata {mean} menit per perjalanan bagi {helped} {who}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>{first}, and {second}</source>
      <translation>{first}, serta {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves next to no time</source>
      <translation>hampir tidak menghemat waktu</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reopening {count:,} closures for {spent} of the budget of {budget} {effect}. Start with {first}.</source>
      <extracomment>Singular: Reopening {count:,} closure for {spent} of the budget of {budget} {effect}. Start with {first}.</extracomment>
      <translation>
        <numerusform>Membuka kembali {count:,} penutupan dengan biaya {spent} dari anggaran {budget} {effect}. Mulailah dari {first}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Order of work</source>
      <translation>Urutan pekerjaan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Rank</source>
      <translation>Urutan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Stage</source>
      <translation>Tahap</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Closure</source>
      <translation>Penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Roads</source>
      <translation>Jalan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Latitude, longitude</source>
      <translation>Lintang, bujur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Cost</source>
      <translation>Biaya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reconnects</source>
      <translation>Menghubungkan kembali</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Saves</source>
      <translation>Menghemat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Each row shows what it adds to those above it: the weight reconnected, and the minutes saved times the weight that saves them. The repairs of one stage belong together, so the first of them may show nothing.</source>
      <translation>Setiap baris menunjukkan tambahannya terhadap baris-baris di atasnya: bobot yang terhubung kembali, dan menit yang dihemat dikalikan bobot yang menghematnya. Perbaikan dalam satu tahap merupakan satu kesatuan, sehingga yang pertama mungkin belum menunjukkan hasil.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reconnected</source>
      <translation>Terhubung kembali</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Repair, with its rank</source>
      <translation>Perbaikan, dengan urutannya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Map after the repairs</source>
      <translation>Peta setelah perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repairs</source>
      <translation>Tanpa perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>This plan</source>
      <translation>Rencana ini</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>All that can be repaired</source>
      <translation>Semua yang dapat diperbaiki</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>What the budget buys</source>
      <translation>Hasil yang diperoleh dari anggaran</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Average trip (min)</source>
      <translation>Rata-rata perjalanan (mnt)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>The average is of those with a way, so reconnecting remote places can raise it.</source>
      <translation>Rata-rata dihitung dari yang memiliki jalur, sehingga menghubungkan kembali tempat terpencil dapat menaikkannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Weight reconnected</source>
      <translation>Bobot yang terhubung kembali</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Weighted minutes saved</source>
      <translation>Menit berbobot yang dihemat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Repairs done</source>
      <translation>Perbaikan yang selesai</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>As the work goes on</source>
      <translation>Seiring berjalannya pekerjaan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>BUDGET ({budget}) pays for no repair: the cheapest costs {cost}.</source>
      <translation>BUDGET ({budget}) tidak cukup untuk satu perbaikan pun: yang termurah berbiaya {cost}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Still cut off after the repairs</source>
      <translation>Masih terisolasi setelah perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>There is nothing to repair. Give the broken bridges and blocked roads as CLOSURES.</source>
      <translation>Tidak ada yang perlu diperbaiki. Berikan jembatan rusak dan jalan terhalang sebagai CLOSURES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Finding what repairs can change</source>
      <translation>Mencari apa yang dapat diubah oleh perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Choosing the repairs</source>
      <translation>Memilih perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>A repair costs its "{field}". A closure with no cost there stays.</source>
      <translation>Biaya perbaikan diambil dari "{field}". Penutupan tanpa biaya di kolom itu tidak diperbaiki.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Fill in "{field}" for those that can be.</source>
      <translation>Isi "{field}" untuk yang dapat diperbaiki.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>"{layer}" has no field "{field}", so none of it can be repaired.</source>
      <translation>"{layer}" tidak memiliki kolom "{field}", sehingga tidak ada isinya yang dapat diperbaiki.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Each point or line costs 1 to repair. Polygons stay.</source>
      <translation>Biaya perbaikan setiap titik atau garis adalah 1. Poligon tidak diperbaiki.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Polygons can be only if they have a cost in a REPAIR_COST_FIELD.</source>
      <translation>Poligon hanya dapat diperbaiki jika memiliki biaya di REPAIR_COST_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>None of the closures can be repaired. {remedy}</source>
      <translation>Tidak ada penutupan yang dapat diperbaiki. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>These closures cannot be repaired ({number:,}): {names}.</source>
      <translation>Penutupan berikut tidak dapat diperbaiki ({number:,}): {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Several closures share an id ({names}). Each is repaired and paid for by itself; to make them one repair, use "Collect geometries" first.</source>
      <translation>Beberapa penutupan memiliki id yang sama ({names}). Masing-masing diperbaiki dan dibiayai sendiri; untuk menjadikannya satu perbaikan, gunakan "Collect geometries" terlebih dahulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Map</source>
      <translation>Peta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Time to the nearest site</source>
      <translation>Waktu ke lokasi terdekat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>By district</source>
      <translation>Per distrik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Who can reach a site</source>
      <translation>Siapa yang dapat menjangkau lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site within {limit:g} minutes.</source>
      <translation>{reach} dari {total} {who} dapat menjangkau suatu lokasi dalam {limit:g} menit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site.</source>
      <translation>{reach} dari {total} {who} dapat menjangkau suatu lokasi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site within {limit:g} minutes, in {mean} minutes on average.</source>
      <translation>{reach} dari {total} {who} dapat menjangkau suatu lokasi dalam {limit:g} menit, dengan rata-rata {mean} menit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site, in {mean} minutes on average.</source>
      <translation>{reach} dari {total} {who} dapat menjangkau suatu lokasi, dengan rata-rata {mean} menit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The closures cut off {cut_off} of the {total} {who} from every site within {limit:g} minutes</source>
      <translation>Akibat penutupan, {cut_off} dari {total} {who} terisolasi dari semua lokasi dalam jangkauan {limit:g} menit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The closures cut off {cut_off} of the {total} {who} from every site</source>
      <translation>Akibat penutupan, {cut_off} dari {total} {who} terisolasi dari semua lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}, and delay {delayed} by {mean_delay} minutes on average</source>
      <translation>{sentence}, dan {delayed} memerlukan waktu rata-rata {mean_delay} menit lebih lama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}, and delay none</source>
      <translation>{sentence}, dan tidak ada yang memerlukan waktu lebih lama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}; {never} had no way even before.</source>
      <translation>{sentence}; {never} tidak memiliki jalur sejak semula.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Blocked</source>
      <translation>Terhalang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Site</source>
      <translation>Lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Community</source>
      <translation>Permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Site before</source>
      <translation>Lokasi sebelumnya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Before (min)</source>
      <translation>Sebelumnya (mnt)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Now (min)</source>
      <translation>Sekarang (mnt)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No way even before the damage</source>
      <translation>Tanpa jalur bahkan sebelum kerusakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Why</source>
      <translation>Penyebab</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>too far ({minutes} minutes)</source>
      <translation>terlalu jauh ({minutes} menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>no known way to any site</source>
      <translation>tidak ada jalur yang diketahui ke lokasi mana pun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No repair helps these.</source>
      <translation>Tidak ada perbaikan yang dapat membantu tempat-tempat ini.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>District</source>
      <translation>Distrik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No way</source>
      <translation>Tanpa jalur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Of which cut off</source>
      <translation>Di antaranya terisolasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Within {band} min</source>
      <translation>Dalam {band} mnt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>(none)</source>
      <translation>(tidak ada)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Nearest site now</source>
      <translation>Lokasi terdekat sekarang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The longest delay comes first.</source>
      <translation>Tambahan waktu terbesar ditampilkan lebih dahulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Closures on the roads</source>
      <translation>Penutupan di jalan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Effect</source>
      <translation>Dampak</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Length (km)</source>
      <translation>Panjang (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{percent:g} % of normal speed</source>
      <translation>{percent:g} % dari kecepatan normal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>closed</source>
      <translation>ditutup</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>a spot</source>
      <translation>satu titik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocate supplies</source>
      <translation>Alokasikan pasokan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocate</source>
      <translation>Alokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>transportation problem, distribution, stock, shortage, fair share, water, food, goods</source>
      <translation>masalah transportasi, distribusi, stok, kekurangan, pembagian adil, air, pangan, barang, logistik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Decides which site sends how much of each item to each community. For goods that are used up, such as water, food and tents.</source>
      <translation>Menentukan lokasi mana mengirim berapa banyak dari setiap item ke setiap permukiman. Untuk barang habis pakai, seperti air, pangan, dan tenda.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Pick the sites with a field for each item in stock, and the communities with a field for each item needed. With no stock, the plan says what each site must hold.</source>
      <translation>Pilih lokasi dengan satu kolom untuk setiap item dalam stok, dan permukiman dengan satu kolom untuk setiap item yang dibutuhkan. Tanpa data stok, rencana menunjukkan apa yang harus disediakan setiap lokasi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>It delivers all that can be delivered. When there is too little, it gives everyone the same share of their need, or serves higher priorities first. Among such plans it takes the one with the least travel time. Whole numbers in give whole numbers out.</source>
      <translation>Semua yang dapat dikirim akan dikirim. Jika stok kurang, semua mendapat porsi yang sama dari kebutuhannya, atau prioritas yang lebih tinggi dilayani lebih dahulu. Di antara rencana seperti itu, dipilih yang waktu tempuhnya paling sedikit. Masukan bilangan bulat memberikan hasil bilangan bulat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>The report shows who gets least, and which stock is left where.</source>
      <translation>Laporan menunjukkan siapa yang mendapat paling sedikit, dan stok apa yang tersisa di mana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Communities</source>
      <translation>Permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>What each community needs</source>
      <translation>Kebutuhan setiap permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Id of each community</source>
      <translation>Id setiap permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Name of each community</source>
      <translation>Nama setiap permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>When sharing, priority 2 gets twice the share of priority 1.</source>
      <translation>Saat berbagi, prioritas 2 mendapat dua kali porsi prioritas 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>When there is too little</source>
      <translation>Jika stok kurang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Share it evenly</source>
      <translation>Bagi secara merata</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Serve higher priorities first</source>
      <translation>Dahulukan prioritas yang lebih tinggi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Either way, all that can be delivered is delivered.</source>
      <translation>Dengan cara mana pun, semua yang dapat dikirim akan dikirim.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Each community gets everything from one site</source>
      <translation>Setiap permukiman mendapat semuanya dari satu lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Simpler to run, but it may deliver less and take much longer to plan.</source>
      <translation>Lebih mudah dijalankan, tetapi yang terkirim bisa lebih sedikit dan perencanaannya bisa jauh lebih lama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>For each community and item: demand_id, item, need, received, unmet, share, status.</source>
      <translation>Untuk setiap permukiman dan item: demand_id, item, need, received, unmet, share, status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocating the supplies</source>
      <translation>Mengalokasikan pasokan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Allocate teams</source>
      <translation>Alokasikan tim</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>schedule, timetable, dispatch, rescue, medics, equipment, incident, non-expendable</source>
      <translation>jadwal, penjadwalan, pengerahan, penyelamatan, tenaga medis, peralatan, kejadian, tidak habis pakai</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Decides which site sends how many teams to each incident, and when each team is where. For what is used again, such as medics, rescue teams and diggers.</source>
      <translation>Menentukan lokasi mana mengirim berapa tim ke setiap kejadian, serta kapan setiap tim berada di mana. Untuk sumber daya yang dipakai berulang, seperti tenaga medis, tim penyelamat, dan ekskavator.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Pick the sites with a field for each kind of team they have, and the incidents with a field for each kind needed. With no stock, the plan says what each site must hold.</source>
      <translation>Pilih lokasi dengan satu kolom untuk setiap jenis tim yang dimilikinya, dan kejadian dengan satu kolom untuk setiap jenis yang dibutuhkan. Tanpa data stok, rencana menunjukkan apa yang harus disediakan setiap lokasi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Each incident draws on the nearest sites, and a site may send all it has to each of its incidents in turn. The timetable then takes every team from one incident to the next, urgent ones first. Give the minutes of work at an incident to make it realistic.</source>
      <translation>Setiap kejadian dilayani dari lokasi-lokasi terdekat, dan satu lokasi boleh mengirim semua yang dimilikinya ke setiap kejadiannya secara bergiliran. Jadwal lalu membawa setiap tim dari satu kejadian ke kejadian berikutnya, dengan mendahulukan yang mendesak. Berikan lama kerja (menit) di setiap kejadian agar jadwalnya realistis.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>The report shows when each incident has all it needs.</source>
      <translation>Laporan menunjukkan kapan semua kebutuhan setiap kejadian terpenuhi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Incidents</source>
      <translation>Kejadian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>What each incident needs</source>
      <translation>Kebutuhan setiap kejadian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Id of each incident</source>
      <translation>Id setiap kejadian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Name of each incident</source>
      <translation>Nama setiap kejadian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Each team goes to its more urgent incidents first.</source>
      <translation>Setiap tim mendatangi kejadian yang lebih mendesak lebih dahulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Minutes of work at an incident</source>
      <translation>Lama kerja di suatu kejadian (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>How long each team stays there. Without it, no time.</source>
      <translation>Berapa lama setiap tim berada di sana. Jika tidak diisi, dianggap tidak memakan waktu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>For each incident and item: demand_id, item, need, received, unmet, share, status, last_min when the last of the item arrives, and ready_min when the incident has all it needs.</source>
      <translation>Untuk setiap kejadian dan item: demand_id, item, need, received, unmet, share, status, last_min saat unit terakhir item itu tiba, dan ready_min saat semua kebutuhan kejadian itu terpenuhi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Timetable</source>
      <translation>Jadwal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>The way of each unit to each incident: site_id, item, unit, demand_id, after_id, leave_min, and start_min and end_min of its work there.</source>
      <translation>Jalur setiap unit ke setiap kejadian: site_id, item, unit, demand_id, after_id, leave_min, serta start_min dan end_min pekerjaannya di sana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>{name} has no effect here: the nearest units are found exactly.</source>
      <translation>{name} tidak berpengaruh di sini: unit terdekat ditemukan secara eksak.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Allocating the teams</source>
      <translation>Mengalokasikan tim</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Needs none</source>
      <translation>Tidak membutuhkan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Need met</source>
      <translation>Kebutuhan terpenuhi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Partly met</source>
      <translation>Terpenuhi sebagian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Gets nothing</source>
      <translation>Tidak mendapat apa pun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Too far</source>
      <translation>Terlalu jauh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Cut off from stock</source>
      <translation>Terisolasi dari stok</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Sends nothing</source>
      <translation>Tidak mengirim apa pun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>no way from any site that has it</source>
      <translation>tidak ada jalur dari lokasi mana pun yang memilikinya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>no site within {limit:g} minutes has it</source>
      <translation>tidak ada lokasi dalam jangkauan {limit:g} menit yang memilikinya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>none is left for them</source>
      <translation>tidak ada yang tersisa untuk mereka</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Without an item that they need ({cause}): {number:,} of {total:,} places: {names}.</source>
      <translation>Tidak mendapat suatu item yang dibutuhkan ({cause}): {number:,} dari {total:,} tempat: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>{name} by {unmet} of {total}</source>
      <translation>{name} kurang {unmet} dari kebutuhan {total}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Short in all: {names}.</source>
      <translation>Kekurangan keseluruhan: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Sites that send</source>
      <translation>Lokasi pengirim</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>What each site has</source>
      <translation>Stok setiap lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>A field for each item. With no stock given, it is unlimited, and the plan says what each site must hold.</source>
      <translation>Satu kolom untuk setiap item. Jika stok tidak diberikan, stok dianggap tak terbatas, dan rencana menunjukkan apa yang harus disediakan setiap lokasi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Or a table of what each site has</source>
      <translation>Atau tabel stok setiap lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>site_id, item and quantity. Rows for the same site and item add up.</source>
      <translation>site_id, item, dan quantity. Baris untuk lokasi dan item yang sama dijumlahkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>A field for each item, separated by semicolons. It pairs with the stock of the same name: water, need_water and Water stock are one item.</source>
      <translation>Satu kolom untuk setiap item, dipisahkan dengan titik koma. Kolom dipasangkan dengan stok yang bernama sama: water, need_water, dan Water stock adalah satu item.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Priority (higher is more urgent)</source>
      <translation>Prioritas (makin tinggi makin mendesak)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Longest trip allowed (minutes)</source>
      <translation>Perjalanan terlama yang diizinkan (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Nothing is sent farther than this from its site. Handling does not count towards it.</source>
      <translation>Tidak ada yang dikirim lebih jauh dari ini dari lokasinya. Waktu persiapan tidak ikut dihitung.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Minutes to get ready at a site</source>
      <translation>Waktu persiapan di lokasi (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Added to each trip from it.</source>
      <translation>Ditambahkan ke setiap perjalanan dari lokasi itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Pair stock with need in the order given</source>
      <translation>Pasangkan stok dengan kebutuhan sesuai urutan yang diberikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>For when their names differ: the first with the first, and so on.</source>
      <translation>Untuk nama yang berbeda: yang pertama dengan yang pertama, dan seterusnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Shipments</source>
      <translation>Pengiriman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>site_id, demand_id, item, quantity, minutes of travel, handle_min, km.</source>
      <translation>site_id, demand_id, item, quantity, minutes (waktu tempuh), handle_min, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Stock used</source>
      <translation>Stok terpakai</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>For each site and item: site_id, item, quantity that the plan needs there, stock, left.</source>
      <translation>Untuk setiap lokasi dan item: site_id, item, quantity (yang diperlukan rencana di sana), stock, left.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Need not met, over all items</source>
      <translation>Kebutuhan yang tidak terpenuhi, untuk semua item</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>NEED_FIELDS ({needs}) and {source} ({stocks}) do not pair up.</source>
      <translation>NEED_FIELDS ({needs}) dan {source} ({stocks}) tidak berpasangan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>No stock is named like {names}.</source>
      <translation>Tidak ada stok yang namanya seperti {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>No need is named like {names}.</source>
      <translation>Tidak ada kebutuhan yang namanya seperti {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} Give each item one name on both sides, or turn on PAIR_IN_ORDER.</source>
      <translation>{message} Beri setiap item nama yang sama di kedua sisi, atau aktifkan PAIR_IN_ORDER.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} There are {needs} of need and {stocks} of stock: give each item one of both, or select only the rows wanted.</source>
      <translation>{message} Ada {needs} item kebutuhan dan {stocks} item stok: beri setiap item satu kebutuhan dan satu stok, atau pilih hanya baris yang diinginkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} There are {needs} of need and {stocks} of stock: give each item one of both, or leave the item out.</source>
      <translation>{message} Ada {needs} item kebutuhan dan {stocks} item stok: beri setiap item satu kebutuhan dan satu stok, atau jangan sertakan item itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Reading the places and the roads</source>
      <translation>Membaca tempat dan jalan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Plan one region at a time.</source>
      <translation>Rencanakan wilayah satu per satu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Getting ready at a site takes its "{field}" in minutes.</source>
      <translation>Persiapan di suatu lokasi memakan waktu sebesar "{field}", dalam menit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Nothing is sent more than {max_minutes:g} minutes from its site.</source>
      <translation>Tidak ada yang dikirim lebih dari {max_minutes:g} menit dari lokasinya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Finding the quickest ways</source>
      <translation>Mencari jalur tercepat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>{name} has no effect when stock is unlimited.</source>
      <translation>{name} tidak berpengaruh jika stok tak terbatas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. A shortage is shared so that places get the same share of their need, times their priority, as far as the roads allow.</source>
      <translation>Semua yang dapat dikirim akan dikirim. Kekurangan dibagi agar setiap tempat mendapat porsi yang sama dari kebutuhannya, dikalikan prioritasnya, sejauh kondisi jalan memungkinkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. A shortage is shared so that places get the same share of their need, as far as the roads allow.</source>
      <translation>Semua yang dapat dikirim akan dikirim. Kekurangan dibagi agar setiap tempat mendapat porsi yang sama dari kebutuhannya, sejauh kondisi jalan memungkinkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. In a shortage, higher priorities are served first, and among equals the nearest.</source>
      <translation>Semua yang dapat dikirim akan dikirim. Saat terjadi kekurangan, prioritas yang lebih tinggi dilayani lebih dahulu, dan jika prioritasnya sama, yang terdekat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>SHORTAGE is 1 but there is no PRIORITY_FIELD, so in a shortage the nearest places are served first and far ones may get nothing.</source>
      <translation>SHORTAGE bernilai 1 tetapi PRIORITY_FIELD tidak ada, sehingga saat terjadi kekurangan tempat terdekat dilayani lebih dahulu dan yang jauh mungkin tidak mendapat apa pun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Each place gets all its items from one site.</source>
      <translation>Setiap tempat mendapat semua itemnya dari satu lokasi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>A higher "{field}" is more urgent.</source>
      <translation>Makin tinggi "{field}", makin mendesak.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty and count as {usual:g}: {names}.</source>
      <translation>Layer "{layer}", kolom "{field}": {number:,} dari {total:,} nilai kosong dan dihitung sebagai {usual:g}: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are zero, so those places come last: {names}.</source>
      <translation>Layer "{layer}", kolom "{field}": {number:,} dari {total:,} nilai sama dengan nol, sehingga tempat tersebut dilayani terakhir: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>not enough in reach</source>
      <translation>stok dalam jangkauan tidak cukup</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>none left</source>
      <translation>tidak ada sisa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>too far</source>
      <translation>terlalu jauh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>cut off from stock</source>
      <translation>terisolasi dari stok</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Who sends what</source>
      <translation>Siapa mengirim apa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nothing can be sent.</source>
      <translation>Tidak ada yang dapat dikirim.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nothing is needed.</source>
      <translation>Tidak ada yang dibutuhkan.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>{count:,} sites meet every need, {minutes} minutes away on average.</source>
      <extracomment>Singular: {count:,} site meets every need, {minutes} minutes away on average.</extracomment>
      <translation>
        <numerusform>{count:,} lokasi memenuhi semua kebutuhan, dengan waktu tempuh rata-rata {minutes} menit.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>{count:,} sites meet part of the need ({names}), {minutes} minutes away on average.</source>
      <extracomment>Singular: {count:,} site meets part of the need ({names}), {minutes} minutes away on average.</extracomment>
      <translation>
        <numerusform>{count:,} lokasi memenuhi sebagian kebutuhan ({names}), dengan waktu tempuh rata-rata {minutes} menit.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Still short: {short:,} of {in_need:,} incidents.</source>
      <translation>Masih kekurangan: {short:,} dari {in_need:,} kejadian.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Still short: {short:,} of {in_need:,} places.</source>
      <translation>Masih kekurangan: {short:,} dari {in_need:,} tempat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Route</source>
      <translation>Rute</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Warehouse</source>
      <translation>Gudang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each warehouse shares its colour with its routes.</source>
      <translation>Setiap gudang berwarna sama dengan rutenya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each site shares its colour with its routes.</source>
      <translation>Setiap lokasi berwarna sama dengan rutenya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>A place is marked by the item of which it is worst off.</source>
      <translation>Setiap tempat ditandai menurut item yang paling kurang terpenuhi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Place</source>
      <translation>Tempat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Item</source>
      <translation>Item</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Need</source>
      <translation>Kebutuhan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Gets</source>
      <translation>Mendapat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Met (%)</source>
      <translation>Terpenuhi (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nearest stock</source>
      <translation>Stok terdekat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Minutes</source>
      <translation>Menit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Who gets least</source>
      <translation>Siapa yang mendapat paling sedikit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>The worst {most_shown} of {total:,}; BALANCE has them all.</source>
      <translation>{most_shown} yang terburuk dari {total:,}; selengkapnya ada di BALANCE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>What to send</source>
      <translation>Yang harus dikirim</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Minutes are for getting ready and travel.</source>
      <translation>Menit mencakup persiapan dan perjalanan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Stock</source>
      <translation>Stok</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Delivered</source>
      <translation>Terkirim</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Short</source>
      <translation>Kurang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Left over</source>
      <translation>Tersisa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>By item</source>
      <translation>Per item</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>under 25 %</source>
      <translation>di bawah 25 %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>25 to 50 %</source>
      <translation>25 sampai 50 %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>50 to 75 %</source>
      <translation>50 sampai 75 %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>75 % or more</source>
      <translation>75 % atau lebih</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>all</source>
      <translation>semua</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Places</source>
      <translation>Tempat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Share of need met</source>
      <translation>Porsi kebutuhan yang terpenuhi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each place counts by its scarcest item.</source>
      <translation>Setiap tempat dihitung menurut item yang paling kurang terpenuhi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>What each site must hold</source>
      <translation>Yang harus disediakan setiap lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>not needed</source>
      <translation>tidak dibutuhkan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>those short of it use another site</source>
      <translation>yang kekurangan item ini memakai lokasi lain</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>too far from those short of it</source>
      <translation>terlalu jauh dari yang kekurangan item ini</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>no way to those short of it</source>
      <translation>tidak ada jalur ke yang kekurangan item ini</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Stock left</source>
      <translation>Sisa stok</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Had</source>
      <translation>Stok awal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Sends</source>
      <translation>Dikirim</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Left</source>
      <translation>Sisa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>{name} has no effect without SCHEDULE, BALANCE or REPORT, which show the times.</source>
      <translation>{name} tidak berpengaruh tanpa SCHEDULE, BALANCE, atau REPORT, yang menampilkan waktunya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>A timetable of {quantity:,.0f} visits to {places:,} incidents is too large to make. Count teams instead of people, or plan one region at a time.</source>
      <translation>Jadwal {quantity:,.0f} kunjungan ke {places:,} kejadian terlalu besar untuk dibuat. Hitung dalam tim, bukan orang, atau rencanakan wilayah satu per satu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Finding the ways between incidents</source>
      <translation>Mencari jalur antarkejadian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Drawing up the timetable</source>
      <translation>Menyusun jadwal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Each unit works from the moment it arrives, then goes straight on to its next incident. It takes more urgent incidents first, and equally urgent ones in an order that keeps the waiting short.</source>
      <translation>Setiap unit bekerja sejak tiba, lalu langsung menuju kejadian berikutnya. Kejadian yang lebih mendesak didahulukan, dan yang sama mendesaknya diurutkan agar waktu tunggu tetap singkat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Without SERVICE_FIELD, the work at an incident takes no time.</source>
      <translation>Tanpa SERVICE_FIELD, pekerjaan di suatu kejadian dianggap tidak memakan waktu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>In the timetable, each site has the fewest units that it must hold.</source>
      <translation>Dalam jadwal, setiap lokasi memiliki jumlah unit paling sedikit yang harus disediakannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>No way leads on from where some units work first, so the timetable lacks their visits to: {names}. Check the one-way roads or the empty travel times.</source>
      <translation>Tidak ada jalur lanjutan dari tempat sebagian unit bekerja lebih dahulu, sehingga jadwal tidak memuat kunjungan unit itu ke: {names}. Periksa jalan satu arah atau waktu tempuh yang kosong.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>{place} waits {minutes} minutes for {item}, of which {site} could send some in {cost}</source>
      <translation>{place} menunggu {item} selama {minutes} menit, padahal {site} dapat mengirim sebagian dalam {cost} menit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Incidents queue for their nearest sites while units farther away stay idle. Consider sending those: {names}.</source>
      <translation>Kejadian mengantre di lokasi terdekatnya, sementara unit yang lebih jauh menganggur. Pertimbangkan untuk mengirim unit tersebut: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>SCHEDULE needs the times between incidents. {error}</source>
      <translation>SCHEDULE memerlukan waktu tempuh antarkejadian. {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>MATRIX has no times between incidents, so in the times shown each unit goes by way of its site from one incident to the next.</source>
      <translation>MATRIX tidak memuat waktu tempuh antarkejadian, sehingga dalam waktu yang ditampilkan setiap unit berpindah dari satu kejadian ke kejadian berikutnya melalui lokasi asalnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>NEED_FIELDS is empty. Choose a field of DEMAND for each item.</source>
      <translation>NEED_FIELDS kosong. Pilih satu kolom DEMAND untuk setiap item.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>STOCK_FIELDS and STOCK_TABLE are given at once. Keep one of them.</source>
      <translation>STOCK_FIELDS dan STOCK_TABLE diberikan sekaligus. Gunakan salah satunya saja.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{name} has no effect without STOCK_FIELDS or STOCK_TABLE.</source>
      <translation>{name} tidak berpengaruh tanpa STOCK_FIELDS atau STOCK_TABLE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>No stock is given, so it is unlimited: the plan says what to hold where.</source>
      <translation>Stok tidak diberikan, sehingga dianggap tak terbatas: rencana menunjukkan apa yang harus disediakan di mana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>"{field}" from "{stock}"</source>
      <translation>"{field}" dari "{stock}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Need is met from stock like this: {pairs}.</source>
      <translation>Kebutuhan dipenuhi dari stok sebagai berikut: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>PAIR_IN_ORDER goes against the names of the items: {pairs}.</source>
      <translation>PAIR_IN_ORDER bertentangan dengan nama-nama item: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "{field}": the need adds up to {need:.3g}, more than the {most_need:.0e} that can be counted exactly. Check the largest values, or use a larger unit.</source>
      <translation>Layer "{layer}", kolom "{field}": jumlah kebutuhannya {need:.3g}, melebihi {most_need:.0e} yang dapat dihitung secara eksak. Periksa nilai-nilai terbesar, atau gunakan satuan yang lebih besar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "{field}": every need is zero.</source>
      <translation>Layer "{layer}", kolom "{field}": semua kebutuhan bernilai nol.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{name} names one item more than once: {names}. Keep one field for each.</source>
      <translation>{name} menyebut satu item lebih dari sekali: {names}. Sisakan satu kolom untuk setiap item.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>A team or a vehicle cannot be split, so round them, or use Allocate supplies.</source>
      <extracomment>Singular: A team or a vehicle cannot be split, so round it, or use Allocate supplies.</extracomment>
      <translation>
        <numerusform>Tim atau kendaraan tidak dapat dipecah, jadi bulatkan nilainya, atau gunakan "Alokasikan pasokan".</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}" has no id field, and the table "{table}" cannot refer to feature ids, which differ between formats. Add a field "id", or choose SITE_ID.</source>
      <translation>Layer "{layer}" tidak memiliki kolom id, dan tabel "{table}" tidak dapat merujuk ke id fitur, yang berbeda antarformat. Tambahkan kolom "id", atau pilih SITE_ID.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}" has no rows. Fill it in, or check its filter.</source>
      <translation>Layer "{layer}" tidak memiliki baris. Isi layer itu, atau periksa filternya.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Fill them in.</source>
      <extracomment>Singular: Fill it in.</extracomment>
      <translation>
        <numerusform>Isi nilainya.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{count:,} values are not the id of a site in "{layer}"</source>
      <extracomment>Singular: {count:,} value is not the id of a site in "{layer}"</extracomment>
      <translation>
        <numerusform>{count:,} nilai bukan id lokasi di "{layer}"</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Correct them, or choose the right SITE_ID; the ids are {names}.</source>
      <extracomment>Singular: Correct it, or choose the right SITE_ID; the ids are {names}.</extracomment>
      <translation>
        <numerusform>Perbaiki nilainya, atau pilih SITE_ID yang benar; id yang ada adalah {names}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Stock in "{layer}" at sites that take no part</source>
      <translation>Stok dalam "{layer}" di lokasi yang tidak disertakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "quantity": {number:,} of {total:,} values are empty and count as zero ({names}).</source>
      <translation>Layer "{layer}", kolom "quantity": {number:,} dari {total:,} nilai kosong dan dihitung nol ({names}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>It is proven that every incident draws on the nearest units there are. The order of the visits is a good one, not proven the best.</source>
      <translation>Terbukti bahwa setiap kejadian dilayani oleh unit terdekat yang ada. Urutan kunjungannya baik, tetapi tidak terbukti sebagai yang terbaik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Incident</source>
      <translation>Kejadian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Who goes where, and when</source>
      <translation>Siapa pergi ke mana, dan kapan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>The last unit arrives after {minutes} minutes, and the work ends after {end}.</source>
      <translation>Unit terakhir tiba setelah {minutes} menit, dan pekerjaan selesai setelah {end} menit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Priority</source>
      <translation>Prioritas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>First unit arrives</source>
      <translation>Unit pertama tiba</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Has all it needs</source>
      <translation>Semua kebutuhan terpenuhi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Last unit leaves</source>
      <translation>Unit terakhir pergi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>In minutes from the start. A dash means never.</source>
      <translation>Dalam menit sejak mulai. Tanda pisah berarti tidak pernah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>When help arrives</source>
      <translation>Kapan bantuan tiba</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Grey is travel; work has the colour of the unit's site.</source>
      <translation>Abu-abu berarti perjalanan; pekerjaan memakai warna lokasi asal unit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Only the first units and visits are shown; SCHEDULE has them all.</source>
      <translation>Hanya unit dan kunjungan awal yang ditampilkan; selengkapnya ada di SCHEDULE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Has</source>
      <translation>Dimiliki</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Must hold</source>
      <translation>Harus disediakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>For no waiting</source>
      <translation>Agar tanpa menunggu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Units at each site</source>
      <translation>Unit di setiap lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>A site must hold the most that it sends to one incident. With the larger number, it could serve all its incidents at once.</source>
      <translation>Suatu lokasi harus menyediakan jumlah terbanyak yang dikirimnya ke satu kejadian. Dengan jumlah yang lebih besar itu, lokasi tersebut dapat melayani semua kejadiannya sekaligus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Assess access</source>
      <translation>Kaji akses</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Roads and access</source>
      <translation>Jalan dan akses</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>accessibility, cut off, isolated, flood, damage, isochrone, service area, nearest</source>
      <translation>aksesibilitas, terputus, terisolasi, banjir, kerusakan, isokron, area layanan, terdekat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Shows who is cut off from the nearest site by the damage, and who now takes longer.</source>
      <translation>Menunjukkan siapa yang terisolasi dari lokasi terdekat akibat kerusakan, dan siapa yang kini memerlukan waktu lebih lama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Pick the communities, the sites that they need to reach, a source of roads, and the floods and broken bridges as closures. Each community is timed to its nearest site twice: on the undamaged roads, and with the closures.</source>
      <translation>Pilih permukiman, lokasi yang perlu dijangkaunya, sumber data jalan, serta banjir dan jembatan rusak sebagai penutupan. Waktu tempuh setiap permukiman ke lokasi terdekatnya dihitung dua kali: pada jalan tanpa kerusakan, dan dengan penutupan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Cut off means that it had a way and has lost it. Unreachable means that it had none even before, which may be an island or a gap in the road data. With a longest trip, a way that takes longer counts as none.</source>
      <translation>Terisolasi berarti semula memiliki jalur lalu kehilangannya. Tidak terjangkau berarti sejak semula tidak memiliki jalur, mungkin karena berupa pulau atau ada celah dalam data jalan. Jika perjalanan terlama ditentukan, jalur yang lebih lama dari itu dianggap tidak ada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>With no closures, it shows how far people are from the sites in normal times.</source>
      <translation>Tanpa penutupan, hasilnya menunjukkan seberapa jauh penduduk dari lokasi pada masa normal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Finding the nearest sites</source>
      <translation>Mencari lokasi terdekat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Build road network</source>
      <translation>Buat jaringan jalan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>roads, openstreetmap, osm, download, network, offline</source>
      <translation>jalan, openstreetmap, osm, unduh, jaringan, luring</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Turns OpenStreetMap roads into a line layer that you can correct and use offline.</source>
      <translation>Mengubah jalan OpenStreetMap menjadi layer garis yang dapat Anda koreksi dan gunakan secara luring.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Give an area or an extent to download its roads, with a margin for detours, or give an OpenStreetMap file. With a file and an area, only the roads around the area are kept.</source>
      <translation>Berikan area atau luasan untuk mengunduh jalannya, dengan margin untuk jalan memutar, atau berikan berkas OpenStreetMap. Jika berkas dan area sama-sama diberikan, hanya jalan di sekitar area itu yang diambil.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Edit speed_kph (0 closes a road) and oneway as reports come in, draw missing roads, and give the layer to any other algorithm as its roads.</source>
      <translation>Sunting speed_kph (0 menutup jalan) dan oneway seiring masuknya laporan, gambar jalan yang belum ada, lalu berikan layer ini ke algoritma lain sebagai data jalannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Area: around this layer</source>
      <translation>Area: di sekitar layer ini</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Any layer, or a table with longitude and latitude.</source>
      <translation>Layer apa saja, atau tabel dengan bujur dan lintang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Area: this extent</source>
      <translation>Area: luasan ini</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Instead of a layer.</source>
      <translation>Sebagai pengganti layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Road network</source>
      <translation>Jaringan jalan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>A line a way: osm_id, name, highway, surface, bridge, oneway, speed_kph.</source>
      <translation>Satu garis per ruas (way): osm_id, name, highway, surface, bridge, oneway, speed_kph.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Nodes of the chain</source>
      <translation>Simpul rantai pasok</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Points, polygons, or a table with longitude and latitude. With tier, and optionally state. Limits for each hour: load_h, unload_h, veh_in_h, veh_out_h. Limits at any moment: storage, veh_park. For one mode, add its name, as in load_h_truck.</source>
      <translation>Titik, poligon, atau tabel dengan bujur dan lintang. Dengan tier, dan jika perlu state. Batas per jam: load_h, unload_h, veh_in_h, veh_out_h. Batas pada setiap saat: storage, veh_park. Untuk satu moda, tambahkan namanya, seperti load_h_truck.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Items</source>
      <translation>Daftar item</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of item, size (of a unit, in the measure of the vehicles' capacity) and urgency.</source>
      <translation>Tabel berisi item, size (satu unit, dalam ukuran kapasitas kendaraan), dan urgency.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Supplies</source>
      <translation>Pasokan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, item, hour (from 0) and quantity.</source>
      <translation>Tabel berisi node_id, item, hour (mulai 0), dan quantity.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Needs</source>
      <translation>Kebutuhan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, item, hour (from 0) and quantity. Optionally urgency, which replaces the item's at that node from then on.</source>
      <translation>Tabel berisi node_id, item, hour (mulai 0), dan quantity. Jika perlu urgency, yang sejak saat itu menggantikan urgensi item di simpul tersebut.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Modes of transport</source>
      <translation>Moda transportasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of mode and capacity. Optionally pace (multiplies travel time), air_kph (flies straight) and transfer_min (to load from another mode).</source>
      <translation>Tabel berisi mode dan capacity. Jika perlu pace (pengali waktu tempuh), air_kph (terbang lurus), dan transfer_min (untuk memuat dari moda lain).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fleet</source>
      <translation>Armada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, mode, hour (from 0) and count (negative leaves).</source>
      <translation>Tabel berisi node_id, mode, hour (mulai 0), dan count (negatif berarti pergi).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Hours to plan</source>
      <translation>Jumlah jam yang direncanakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Waiting counts until then.</source>
      <translation>Waktu tunggu dihitung sampai saat itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Own tiers</source>
      <translation>Tingkatan sendiri</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of tier, ships_to (tiers separated by spaces; none where goods are handed out), temporary, local and max_open. Without it: VEN, CSS, LC, MOB, FOSA, SSA and POD.</source>
      <translation>Tabel berisi tier, ships_to (tingkat dipisahkan spasi; kosong di tempat barang dibagikan), temporary, local, dan max_open. Tanpanya: VEN, CSS, LC, MOB, FOSA, SSA, dan POD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>When the plan starts</source>
      <translation>Waktu mulai rencana</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Such as 2026-03-01T07:00. With it, the layers play in the Temporal Controller.</source>
      <translation>Misalnya 2026-03-01T07:00. Jika diisi, layer dapat diputar di Temporal Controller.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Id of a node</source>
      <translation>Id simpul</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Name of a node</source>
      <translation>Nama simpul</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Facilities</source>
      <translation>Fasilitas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>The temporary sites that open: node_id, tier, from_min, to_min.</source>
      <translation>Lokasi sementara yang dibuka: node_id, tier, from_min, to_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Movements</source>
      <translation>Pergerakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Loaded and empty: from_id, to_id, mode, start_min, end_min, vehicles, a column an item, and load, their size in all.</source>
      <translation>Bermuatan dan kosong: from_id, to_id, mode, start_min, end_min, vehicles, satu kolom per item, dan load, yaitu ukuran totalnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Itineraries</source>
      <translation>Jadwal perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>As the movements, with a row for each vehicle.</source>
      <translation>Seperti pergerakan, dengan satu baris per kendaraan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Unmet need</source>
      <translation>Kebutuhan belum terpenuhi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>At each whole hour: node_id, item, hour, unmet, need (so far) and status.</source>
      <translation>Pada setiap jam bulat: node_id, item, hour, unmet, need (sejauh ini), dan status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Empty is no limit, or that of the table of tiers.</source>
      <translation>Kosong berarti tanpa batas, atau mengikuti tabel tingkatan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most mobilisation centres (MOB)</source>
      <translation>Jumlah maksimum pusat mobilisasi (MOB)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most federal staging areas (FOSA)</source>
      <translation>Jumlah maksimum area transit federal (FOSA)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most state staging areas (SSA)</source>
      <translation>Jumlah maksimum area transit negara bagian (SSA)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Sites may change every (hours)</source>
      <translation>Lokasi boleh berganti setiap (jam)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>An empty site may then close and another open. Otherwise they stay open throughout.</source>
      <translation>Lokasi yang kosong lalu boleh ditutup dan yang lain dibuka. Jika tidak, lokasi tetap buka sepanjang waktu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Limits that change</source>
      <translation>Batas yang berubah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id or tier, from_hour, and any limit of the nodes, or max_open. An empty cell changes nothing; a row with none filled lifts those limits.</source>
      <translation>Tabel berisi node_id atau tier, from_hour, dan batas simpul apa pun, atau max_open. Sel kosong tidak mengubah apa pun; baris tanpa isian mencabut batas tersebut.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Transfers between modes</source>
      <translation>Alih muat antarmoda</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of from_mode, to_mode, minutes and optionally node_id. Only these are allowed.</source>
      <translation>Tabel berisi from_mode, to_mode, minutes, dan jika perlu node_id. Hanya ini yang diizinkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part of each need (%)</source>
      <translation>Keadilan: bagian minimum dari setiap kebutuhan (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>By each check, every point has this much of each item that it has needed so far.</source>
      <translation>Pada setiap pemeriksaan, setiap titik telah menerima sebanyak ini dari setiap item yang dibutuhkannya sejauh ini.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part for each item (%)</source>
      <translation>Keadilan: bagian minimum untuk setiap item (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Of all that a point has had by each check, unless it no longer waits for the item.</source>
      <translation>Dari semua yang telah diterima suatu titik pada setiap pemeriksaan, kecuali titik itu tidak lagi menunggu item tersebut.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part for each point (%)</source>
      <translation>Keadilan: bagian minimum untuk setiap titik (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Of all that is delivered by each check, unless the point no longer waits.</source>
      <translation>Dari semua yang telah dikirim pada setiap pemeriksaan, kecuali titik itu tidak lagi menunggu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness is checked at (hours)</source>
      <translation>Keadilan diperiksa pada (jam)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Separated by commas.</source>
      <translation>Dipisahkan dengan koma.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Step between distant nodes (minutes)</source>
      <translation>Langkah waktu antarsimpul yang jauh (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Trips leave on its multiples, and their times are rounded up to it.</source>
      <translation>Perjalanan berangkat pada kelipatannya, dan waktunya dibulatkan ke atas ke kelipatan itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Step to and from local nodes (minutes)</source>
      <translation>Langkah waktu ke dan dari simpul lokal (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>It must divide the other step. A larger one is quicker to plan.</source>
      <translation>Harus membagi habis langkah yang lain. Langkah lebih besar lebih cepat direncanakan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Method for the sites</source>
      <translation>Metode untuk lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Automatic</source>
      <translation>Otomatis</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Branch and bound</source>
      <translation>Cabang dan batas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Enumeration</source>
      <translation>Enumerasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Top, then bottom</source>
      <translation>Atas, lalu bawah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Bottom, then top</source>
      <translation>Bawah, lalu atas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Tier by tier</source>
      <translation>Tingkat demi tingkat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Capacity ratio</source>
      <translation>Rasio kapasitas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Iterative capacity ratio</source>
      <translation>Rasio kapasitas berulang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Static</source>
      <translation>Statis</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>The others are those of the research paper, for comparison.</source>
      <translation>Yang lain berasal dari makalah penelitian, sebagai pembanding.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Method for the vehicles</source>
      <translation>Metode untuk kendaraan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Exact</source>
      <translation>Eksak</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>T-Counter</source>
      <translation>T-Counter</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Origin-based</source>
      <translation>Berdasarkan asal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Y-List</source>
      <translation>Y-List</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Y-List modal</source>
      <translation>Y-List per moda</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>loading</source>
      <translation>pemuatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>unloading</source>
      <translation>pembongkaran</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>vehicles in</source>
      <translation>kendaraan masuk</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>vehicles out</source>
      <translation>kendaraan keluar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>storage</source>
      <translation>penyimpanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>parking</source>
      <translation>parkir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is needed within the hours of the plan.</source>
      <translation>Tidak ada kebutuhan dalam rentang jam rencana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is delivered within {hours:g} hours.</source>
      <translation>Tidak ada yang terkirim dalam {hours:g} jam.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{met:g} % of the need is met within {hours:g} hours. The first goods arrive at hour {first} and the last at hour {last}.</source>
      <translation>{met:g} % kebutuhan terpenuhi dalam {hours:g} jam. Barang pertama tiba pada jam ke-{first} dan yang terakhir pada jam ke-{last}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{count:,} vehicles are used.</source>
      <extracomment>Singular: {count:,} vehicle is used.</extracomment>
      <translation>
        <numerusform>{count:,} kendaraan digunakan.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{count:,} temporary sites open.</source>
      <extracomment>Singular: {count:,} temporary site opens.</extracomment>
      <translation>
        <numerusform>{count:,} lokasi sementara dibuka.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The waiting, as urgency × units × hours, is {waiting}.</source>
      <translation>Waktu tunggu, sebagai urgensi × unit × jam, adalah {waiting}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>It is proven to be within {gap:.2f} % of the best among plans that miss the rules of fairness by no more. It is not proven that none misses them by less.</source>
      <translation>Rencana ini terbukti berselisih paling banyak {gap:.2f} % dari yang terbaik di antara rencana yang tidak lebih jauh melanggar aturan keadilan. Belum terbukti bahwa tidak ada rencana yang lebih sedikit melanggarnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The supply of "{item}" ({supply}) is less than the need ({need}).</source>
      <translation>Pasokan "{item}" ({supply}) kurang dari kebutuhannya ({need}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No chain reaches these points, so they get nothing: {points}. Check the tiers, the states, the roads and where the vehicles are.</source>
      <translation>Tidak ada rantai yang menjangkau titik-titik ini, sehingga tidak menerima apa pun: {points}. Periksa tingkatan, negara bagian, jalan, dan letak kendaraan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No vehicle can bring these goods within {hours:g} hours: {points}. Raise HOURS, or check the vehicles, the transfers and the limits.</source>
      <translation>Tidak ada kendaraan yang dapat membawa barang ini dalam {hours:g} jam: {points}. Naikkan HOURS, atau periksa kendaraan, alih muat, dan batasnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>These goods could be brought in time, but the plan has none for them: {points}. MIN_NEED_SHARE gives every point a part.</source>
      <translation>Barang ini dapat dibawa tepat waktu, tetapi rencana tidak menyediakannya: {points}. MIN_NEED_SHARE memberi bagian kepada setiap titik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{part:.0f} % of the waiting would remain even if every need were met as soon as any chain could reach it.</source>
      <translation>{part:.0f} % waktu tunggu akan tetap ada sekalipun setiap kebutuhan dipenuhi begitu ada rantai yang dapat menjangkaunya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>There was no time to find the bottleneck.</source>
      <translation>Tidak ada waktu untuk menemukan hambatan utama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No single change that was tried helps much, so the bottleneck is travel time or several things at once.</source>
      <translation>Tidak satu pun perubahan yang dicoba banyak membantu, jadi hambatan utamanya adalah waktu tempuh atau beberapa hal sekaligus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The bottleneck is {bottleneck}: easing it would cut the waiting by about {part:.0f} %.</source>
      <translation>Hambatan utamanya adalah {bottleneck}: melonggarkannya akan mengurangi waktu tunggu sekitar {part:.0f} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the number of vehicles of mode "{mode}"</source>
      <translation>jumlah kendaraan moda "{mode}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as many</source>
      <translation>Dua kali lebih banyak</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the supplies</source>
      <translation>pasokan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as much, at the same nodes and hours</source>
      <translation>Dua kali lipat, pada simpul dan jam yang sama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the limits ({limits}) at {nodes}</source>
      <translation>batas ({limits}) di {nodes}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as high</source>
      <translation>Dua kali lebih tinggi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the number of open sites of tier {tier}</source>
      <translation>jumlah lokasi terbuka pada tingkat {tier}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>All of them open</source>
      <translation>Semuanya dibuka</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the rules of fairness</source>
      <translation>aturan keadilan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Without them</source>
      <translation>Tanpa aturan itu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The fairness rule {parameter} is missed at hour {hour:g} by {units} units in all: {points}.</source>
      <translation>Aturan keadilan {parameter} tidak terpenuhi pada jam ke-{hour:g}, kurang {units} unit secara total: {points}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is delivered by hour {hour:g}, though a chain could. MIN_ITEM_SHARE and MIN_POINT_SHARE hold everyone back when not all can be served: try without them.</source>
      <translation>Tidak ada yang terkirim hingga jam ke-{hour:g}, padahal ada rantai yang mampu. MIN_ITEM_SHARE dan MIN_POINT_SHARE menahan semuanya jika tidak semua dapat dilayani: coba tanpa keduanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Enter 0 for the start of the plan.</source>
      <translation>Isikan 0 untuk awal rencana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Layer "{layer}" has no limit to change. Add one of these fields: {fields}.</source>
      <translation>Layer "{layer}" tidak memiliki batas untuk diubah. Tambahkan salah satu kolom ini: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Give each row a node_id or a tier.</source>
      <translation>Beri setiap baris node_id atau tier.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>{count:,} rows are for no node</source>
      <extracomment>Singular: {count:,} row is for no node</extracomment>
      <translation>
        <numerusform>{count:,} baris tidak merujuk ke simpul mana pun</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>{count:,} values are not the tier of that node</source>
      <extracomment>Singular: {count:,} value is not the tier of that node</extracomment>
      <translation>
        <numerusform>{count:,} nilai bukan tingkat simpul tersebut</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>It needs a row with a temporary tier and no node_id.</source>
      <translation>Diperlukan baris dengan tingkat sementara dan tanpa node_id.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>These rows of "{layer}" are empty, so they lift its limits: {rows}.</source>
      <translation>Baris "{layer}" berikut kosong, sehingga mencabut batasnya: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Rows of "{layer}" that fall after HOURS</source>
      <translation>Baris "{layer}" yang jatuh setelah HOURS</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Layer "{layer}", field "{field}" looks like a limit for one mode, but is none. The modes are: {modes}. Storage is for all of them together. Rename the field.</source>
      <translation>Layer "{layer}", kolom "{field}" tampak seperti batas untuk satu moda, tetapi bukan. Modanya adalah: {modes}. Penyimpanan berlaku untuk semuanya bersama. Ganti nama kolom itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>RELOCATE_HOURS is shorter than SHORT_STEP. Raise it.</source>
      <translation>RELOCATE_HOURS lebih pendek daripada SHORT_STEP. Naikkan nilainya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Layer "{layer}" has {count:,} nodes, and no step fits more than {most:,}. Merge points of distribution, or plan each state by itself.</source>
      <translation>Layer "{layer}" memiliki {count:,} simpul, dan tidak ada langkah yang memuat lebih dari {most:,}. Gabungkan titik distribusi, atau rencanakan setiap negara bagian secara terpisah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>SHORT_STEP ({short}) does not divide LONG_STEP ({long}). Make LONG_STEP a multiple of it, such as {multiple}.</source>
      <translation>SHORT_STEP ({short}) tidak membagi habis LONG_STEP ({long}). Jadikan LONG_STEP kelipatannya, misalnya {multiple}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>{parameter} is {share:g} %, but {count:,} cannot each have that much of the whole. Lower it to {most:g} or less.</source>
      <translation>{parameter} bernilai {share:g} %, tetapi {count:,} tidak mungkin masing-masing mendapat sebanyak itu dari keseluruhan. Turunkan menjadi {most:g} atau kurang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>{name} has no effect without a rule of fairness.</source>
      <translation>{name} tidak berpengaruh tanpa aturan keadilan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>CHECK_HOURS must be hours above zero, such as "18,24", not "{text}".</source>
      <translation>CHECK_HOURS harus berupa jam di atas nol, misalnya "18,24", bukan "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>CHECK_HOURS after the end of the plan are checked at its end.</source>
      <translation>CHECK_HOURS setelah akhir rencana diperiksa pada akhir rencana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Candidate sites inside a closure</source>
      <translation>Calon lokasi di dalam penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>These nodes are inside a closure. They stay in the plan, so check that they can work: {nodes}.</source>
      <translation>Simpul-simpul ini berada di dalam penutupan. Simpul tetap ada dalam rencana, jadi pastikan dapat beroperasi: {nodes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Trips to or from a local node leave every {short} minutes and the others every {long}, and travel times are rounded up to that. Loading and unloading take no time, and a load may hold a part of a unit.</source>
      <translation>Perjalanan ke atau dari simpul lokal berangkat setiap {short} menit dan yang lain setiap {long} menit, dan waktu tempuh dibulatkan ke atas ke kelipatan itu. Bongkar muat tidak memakan waktu, dan muatan boleh berisi pecahan unit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Limits on goods count them by size. Storage and parking also count what only passes through, and vehicles that join the fleet count as arrivals.</source>
      <translation>Batas untuk barang menghitungnya menurut ukuran. Penyimpanan dan parkir juga menghitung yang hanya lewat, dan kendaraan yang bergabung ke armada dihitung sebagai kedatangan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>max_open changes over time, but without RELOCATE_HOURS the sites stay the same throughout, so its lowest value holds.</source>
      <translation>max_open berubah seiring waktu, tetapi tanpa RELOCATE_HOURS lokasinya tetap sama sepanjang waktu, sehingga nilai terendahnya yang berlaku.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" would hold {excess:,.6g} more than its storage, and no vehicle can take that away in time. Raise storage there, or lower or delay its SUPPLIES.</source>
      <translation>Pada jam ke-{hour:g}, "{node}" akan menampung {excess:,.6g} melebihi storage-nya, dan tidak ada kendaraan yang dapat mengangkutnya tepat waktu. Naikkan storage di sana, atau kurangi atau tunda SUPPLIES-nya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" would hold {excess:,.6g} more of mode "{mode}" than its veh_park. Raise veh_park there, or spread the FLEET.</source>
      <translation>Pada jam ke-{hour:g}, "{node}" akan menampung {excess:,.6g} kendaraan moda "{mode}" melebihi veh_park-nya. Naikkan veh_park di sana, atau sebarkan FLEET.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, FLEET takes more of mode "{mode}" from "{node}" than can be there ({excess:,.6g} too many). Correct its node_id, hour or count.</source>
      <translation>Pada jam ke-{hour:g}, FLEET mengambil kendaraan moda "{mode}" dari "{node}" lebih banyak daripada yang mungkin ada (kelebihan {excess:,.6g}). Perbaiki node_id, hour, atau count-nya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" must close to keep to max_open, but cannot be emptied in time. Raise max_open for tier {tier}.</source>
      <translation>Pada jam ke-{hour:g}, "{node}" harus tutup agar max_open dipatuhi, tetapi tidak dapat dikosongkan tepat waktu. Naikkan max_open untuk tingkat {tier}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, SUPPLIES and FLEET are put at {excess:,.6g} more sites of tier {tier} than may be open, among them "{node}". Raise max_open, or move them.</source>
      <translation>Pada jam ke-{hour:g}, SUPPLIES dan FLEET ditempatkan di {excess:,.6g} lokasi tingkat {tier} lebih banyak daripada yang boleh buka, di antaranya "{node}". Naikkan max_open, atau pindahkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>The model is too large to build.</source>
      <translation>Model terlalu besar untuk dibangun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No step would fit. Plan fewer HOURS, nodes or items.</source>
      <translation>Tidak ada langkah yang cukup. Rencanakan lebih sedikit HOURS, simpul, atau item.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>It would fit with SHORT_STEP={short} and LONG_STEP={long}, or with fewer HOURS.</source>
      <translation>Model akan muat dengan SHORT_STEP={short} dan LONG_STEP={long}, atau dengan HOURS lebih sedikit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>The automatic ROUTING_METHOD can take it as it is.</source>
      <translation>ROUTING_METHOD otomatis dapat menanganinya apa adanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>Enumeration would try {count:,} combinations of sites, which needs {seconds:,.0f} seconds or more. Raise TIME_LIMIT, or choose the automatic LOCATION_METHOD.</source>
      <translation>Enumerasi akan mencoba {count:,} kombinasi lokasi, yang memerlukan {seconds:,.0f} detik atau lebih. Naikkan TIME_LIMIT, atau pilih LOCATION_METHOD otomatis.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No plan can keep all the rules.</source>
      <translation>Tidak ada rencana yang dapat mematuhi semua aturan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No plan was found that keeps all the rules.</source>
      <translation>Tidak ditemukan rencana yang mematuhi semua aturan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The supply chain, hour by hour</source>
      <translation>Rantai pasok, jam demi jam</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Points of distribution are shown as they stand at the end of the plan.</source>
      <translation>Titik distribusi ditampilkan sesuai keadaannya pada akhir rencana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Open sites and loaded movements</source>
      <translation>Lokasi terbuka dan pergerakan bermuatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Units waited for</source>
      <translation>Unit yang ditunggu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Hour</source>
      <translation>Jam</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>What would help</source>
      <translation>Apa yang akan membantu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Bottleneck</source>
      <translation>Hambatan utama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Change</source>
      <translation>Perubahan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Less waiting (%)</source>
      <translation>Pengurangan waktu tunggu (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Quick estimates, each by itself and with vehicles taken as divisible. Run again with the change before you rely on one.</source>
      <translation>Perkiraan cepat, masing-masing tersendiri dan dengan kendaraan dianggap dapat dibagi. Jalankan lagi dengan perubahan itu sebelum mengandalkannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Loaded</source>
      <translation>Bermuatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Empty</source>
      <translation>Kosong</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Standing</source>
      <translation>Diam</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Use of the fleet</source>
      <translation>Penggunaan armada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>% of the limit</source>
      <translation>% dari batas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The limits that are pressed hardest come first.</source>
      <translation>Batas yang paling tertekan ditampilkan lebih dahulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Load of the sites against their limits</source>
      <translation>Beban lokasi dibandingkan batasnya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Node</source>
      <translation>Simpul</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limit on</source>
      <translation>Jenis batas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Busiest hour</source>
      <translation>Jam tersibuk</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limit</source>
      <translation>Batasan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Hours at the limit</source>
      <translation>Jam pada batas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limits</source>
      <translation>Batas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Temporary sites to open</source>
      <translation>Lokasi sementara yang dibuka</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Tier</source>
      <translation>Tingkat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>From hour</source>
      <translation>Dari jam</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>To hour</source>
      <translation>Sampai jam</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Points of distribution, the worst served first</source>
      <translation>Titik distribusi, mulai dari yang paling kurang terlayani</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Point</source>
      <translation>Titik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Unmet at the end</source>
      <translation>Belum terpenuhi di akhir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>First goods</source>
      <translation>Barang pertama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Last goods</source>
      <translation>Barang terakhir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The first {count} vehicles are shown.</source>
      <translation>{count} kendaraan pertama ditampilkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The vehicles' day</source>
      <translation>Hari kerja kendaraan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Vehicle</source>
      <translation>Kendaraan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>From</source>
      <translation>Dari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Leaves</source>
      <translation>Berangkat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>To</source>
      <translation>Ke</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Arrives</source>
      <translation>Tiba</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Cargo</source>
      <translation>Muatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Times are hours and minutes from the start.</source>
      <translation>Waktu dinyatakan dalam jam dan menit sejak awal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>Needs are met</source>
      <translation>Kebutuhan terpenuhi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>Waiting</source>
      <translation>Menunggu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>No chain reaches it</source>
      <translation>Tidak terjangkau rantai mana pun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter the room that one unit takes in a vehicle.</source>
      <translation>Isikan ruang yang dipakai satu unit di dalam kendaraan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter 1 for all items if they matter equally.</source>
      <translation>Masukkan 1 untuk semua item jika sama pentingnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter what one vehicle carries.</source>
      <translation>Isikan daya angkut satu kendaraan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter 0 if it takes no time.</source>
      <translation>Isikan 0 jika tidak memakan waktu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>A transfer is between two different modes.</source>
      <translation>Alih muat terjadi di antara dua moda yang berbeda.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Goods there are handed out at once, so take them off that node's need instead.</source>
      <translation>Barang di sana langsung dibagikan, jadi kurangkan saja dari kebutuhan simpul itu.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are not in a tier that ships goods</source>
      <extracomment>Singular: {count:,} value is not in a tier that ships goods</extracomment>
      <translation>
        <numerusform>{count:,} nilai tidak berada di tingkat yang mengirim barang</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Needs belong to a tier that ships to none, such as POD.</source>
      <translation>Kebutuhan berada di tingkat yang tidak mengirim ke mana pun, seperti POD.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are not in a tier that hands goods out</source>
      <extracomment>Singular: {count:,} value is not in a tier that hands goods out</extracomment>
      <translation>
        <numerusform>{count:,} nilai tidak berada di tingkat yang membagikan barang</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Layer "{layer}", field "count": by hour {hour:g}, {missing:,.0f} more of mode "{mode}" leave than have come. Correct the counts or the hours.</source>
      <translation>Layer "{layer}", kolom "count": hingga jam ke-{hour:g}, kendaraan moda "{mode}" yang pergi {missing:,.0f} lebih banyak daripada yang telah datang. Perbaiki jumlah atau jamnya.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are at odds with an earlier row</source>
      <extracomment>Singular: {count:,} value is at odds with an earlier row</extracomment>
      <translation>
        <numerusform>{count:,} nilai bertentangan dengan baris sebelumnya</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Keep one of the two.</source>
      <translation>Pertahankan salah satunya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter a number above zero.</source>
      <translation>Isikan angka di atas nol.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter a quantity, or delete the row.</source>
      <translation>Isikan jumlahnya, atau hapus baris itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>{parameter} is given, but TIERS has no temporary tier {tier}. Use its field max_open instead.</source>
      <translation>{parameter} diberikan, tetapi TIERS tidak memiliki tingkat sementara {tier}. Gunakan kolom max_open-nya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>Enter a whole number.</source>
      <translation>Masukkan bilangan bulat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>Use these, separated by spaces: {tiers}.</source>
      <translation>Gunakan yang berikut, dipisahkan spasi: {tiers}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>A tier that ships to none hands goods out, and is always open.</source>
      <translation>Tingkat yang tidak mengirim ke mana pun membagikan barang, dan selalu buka.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>max_open has no effect on these tiers, which are not temporary: {tiers}.</source>
      <translation>max_open tidak berpengaruh pada tingkat berikut, yang tidak bersifat sementara: {tiers}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>{name} has no effect when every mode flies.</source>
      <translation>{name} tidak berpengaruh jika semua moda terbang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>It is the hour at which the row stops holding, so it comes after from_hour.</source>
      <translation>Ini adalah jam saat baris berhenti berlaku, jadi harus setelah from_hour.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>{count:,} values are too early</source>
      <extracomment>Singular: {count:,} value is too early</extracomment>
      <translation>
        <numerusform>{count:,} nilai terlalu awal</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>Travel times change at {count:,} different moments, and {most} is the most. Round from_hour and to_hour.</source>
      <translation>Waktu tempuh berubah pada {count:,} saat yang berbeda, padahal paling banyak {most}. Bulatkan from_hour dan to_hour.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>The table "{table}" has no row between a node of tier {tier} and any that ships to it. Add those pairs, with empty minutes if there is no road.</source>
      <translation>Tabel "{table}" tidak memiliki baris antara simpul tingkat {tier} dan simpul mana pun yang mengirim kepadanya. Tambahkan pasangan itu, dengan minutes kosong jika tidak ada jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Check set-up</source>
      <translation>Periksa instalasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Start</source>
      <translation>Mulai</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>install, libraries, dependencies, pip, offline, wheels</source>
      <translation>pasang, instal, pustaka, dependensi, pip, luring, wheel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Says which of the Python libraries that Relief Planner needs are missing, and installs them when asked.</source>
      <translation>Menunjukkan pustaka Python yang diperlukan Relief Planner tetapi belum ada, dan memasangnya jika diminta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>They go into your QGIS profile, so no administrator is needed, and QGIS's own libraries stay as they are. If it fails or is cancelled, nothing changes.</source>
      <translation>Pustaka dipasang di profil QGIS Anda, sehingga tidak perlu administrator, dan pustaka milik QGIS tidak berubah. Jika gagal atau dibatalkan, tidak ada yang berubah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>On a machine with no connection, give a folder of wheels fetched on another.</source>
      <translation>Pada komputer tanpa koneksi, berikan folder berisi berkas wheel yang diunduh di komputer lain.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Install what is missing</source>
      <translation>Pasang yang belum ada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>From the Python Package Index, unless a folder is given.</source>
      <translation>Dari Python Package Index, kecuali jika folder diberikan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Folder of wheels</source>
      <translation>Folder berkas wheel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>With it, no connection is used.</source>
      <translation>Jika diisi, koneksi tidak digunakan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Everything needed is there</source>
      <translation>Semua yang diperlukan sudah ada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Missing: {wanted} (there is {version}).</source>
      <translation>Belum ada: {wanted} (yang ada {version}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Missing: {wanted}.</source>
      <translation>Belum ada: {wanted}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Run this again with INSTALL turned on.</source>
      <translation>Jalankan lagi dengan INSTALL diaktifkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>WHEELS: there is no folder "{wheels}". Check the path.</source>
      <translation>WHEELS: folder "{wheels}" tidak ada. Periksa path-nya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Restart QGIS, which still has the old {names} loaded.</source>
      <translation>Mulai ulang QGIS, karena masih memuat {names} versi lama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>the CBC solver gave no answer</source>
      <translation>solver CBC tidak memberikan jawaban</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>The libraries are there but do not work ({error}). Restart QGIS and check again.</source>
      <translation>Pustaka sudah ada tetapi tidak berfungsi ({error}). Mulai ulang QGIS dan periksa lagi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Relief Planner is ready.</source>
      <translation>Relief Planner siap digunakan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>BANDS must be whole minutes, such as "15,30,60", not "{text}".</source>
      <translation>BANDS harus berupa menit dalam bilangan bulat, seperti "15,30,60", bukan "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>{low} to {high} min</source>
      <translation>{low} sampai {high} mnt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>over {minutes} min</source>
      <translation>lebih dari {minutes} mnt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>Candidate sites inside an area to avoid</source>
      <translation>Calon lokasi di dalam area yang dihindari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>These existing centres are inside a closure. They stay open in the plan, so check that they can work: {names}.</source>
      <translation>Pusat yang sudah ada berikut berada di dalam penutupan. Dalam rencana, pusat ini tetap buka, jadi pastikan dapat berfungsi: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>These existing centres are inside an area to avoid. They stay open in the plan, so check that they can work: {names}.</source>
      <translation>Pusat yang sudah ada berikut berada di dalam area yang dihindari. Dalam rencana, pusat ini tetap buka, jadi pastikan dapat berfungsi: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>All {number:,} sites of "{layer}" are inside a closure or an area to avoid (AVOID), so none can open. Add sites outside them.</source>
      <translation>Seluruh {number:,} lokasi di "{layer}" berada di dalam penutupan atau area yang dihindari (AVOID), sehingga tidak ada yang dapat dibuka. Tambahkan lokasi di luarnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/base.py" />
      <source>Relief Planner needs a Python library that is missing or too old ({error}). Run "Check set-up" (relief:checksetup) with INSTALL turned on.</source>
      <translation>Relief Planner memerlukan pustaka Python yang belum ada atau terlalu usang ({error}). Jalankan "Periksa instalasi" (relief:checksetup) dengan INSTALL diaktifkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/base.py" />
      <source>There is no parameter "{name}". Did you mean {nearest}?</source>
      <translation>Parameter "{name}" tidak ada. Apakah maksud Anda {nearest}?</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Road</source>
      <translation>Jalan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Bridges to check</source>
      <translation>Jembatan yang perlu diperiksa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Bridge</source>
      <translation>Jembatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Road id</source>
      <translation>Id jalan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>(no name)</source>
      <translation>(tanpa nama)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>They lie inside a closure polygon, and were taken to be open.</source>
      <translation>Jembatan ini berada di dalam poligon penutupan, dan dianggap terbuka.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>The closure layer "{layer}" has no shapes, so it closes nothing.</source>
      <translation>Layer penutupan "{layer}" tidak memiliki geometri, sehingga tidak menutup apa pun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>"{layer}" has no field "{field}", so all of it closes roads.</source>
      <translation>"{layer}" tidak memiliki kolom "{field}", sehingga seluruh isinya menutup jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>Use the layers and CLOSURE_ID of the repairs, with a different id for each.</source>
      <translation>Gunakan layer dan CLOSURE_ID yang dipakai untuk perbaikan, dengan id yang berbeda untuk setiap penutupan.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>{count:,} values are not the id of one closure</source>
      <extracomment>Singular: {count:,} value is not the id of one closure</extracomment>
      <translation>
        <numerusform>{count:,} nilai bukan id dari tepat satu penutupan</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>The closures listed in "{layer}" ({number:,}) are taken to be repaired.</source>
      <translation>Penutupan yang tercantum di "{layer}" ({number:,}) dianggap sudah diperbaiki.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Give every row a name.</source>
      <translation>Beri nama setiap baris.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>List each once.</source>
      <translation>Cantumkan masing-masing satu kali.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, which differ between formats. Add a field named "id".</source>
      <translation>Layer "{layer}" tidak memiliki kolom id, dan "{other_layer}" tidak dapat merujuk ke id fitur, yang berbeda antarformat. Tambahkan kolom bernama "id".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Use one of: {names}; or leave it empty.</source>
      <translation>Gunakan salah satu dari: {names}; atau biarkan kosong.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Use one of: {names}.</source>
      <translation>Gunakan salah satu dari: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>No result was asked for, so nothing is written. Name any of: {names}.</source>
      <translation>Tidak ada hasil yang diminta, sehingga tidak ada yang ditulis. Tentukan satu atau lebih dari: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>Preparing the results</source>
      <translation>Menyiapkan hasil</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>Writing the results</source>
      <translation>Menulis hasil</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>the style of {name} could not be saved</source>
      <translation>gaya {name} tidak dapat disimpan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>The results could not be written ({error}). Check that the disk has room.</source>
      <translation>Hasil tidak dapat ditulis ({error}). Pastikan ruang disk cukup.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Each community counts by its "{field}".</source>
      <translation>Setiap permukiman dihitung menurut "{field}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Every community counts the same.</source>
      <translation>Setiap permukiman berbobot sama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Every value of "{field}" is zero, so nobody counts and all totals are zero.</source>
      <translation>Semua nilai "{field}" nol, sehingga tidak ada yang terhitung dan semua total bernilai nol.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be a whole number from {least:g} to {most:,.0f}, not "{text}".</source>
      <translation>{name} harus berupa bilangan bulat dari {least:g} sampai {most:,.0f}, bukan "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be a number from {least:g} to {most:,.0f}, not "{text}".</source>
      <translation>{name} harus berupa angka dari {least:g} sampai {most:,.0f}, bukan "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be one of {listed}, not "{text}".</source>
      <translation>{name} harus salah satu dari {listed}, bukan "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be true or false, not "{text}".</source>
      <translation>{name} harus true atau false, bukan "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be written like 2026-03-01T07:00, not "{text}".</source>
      <translation>{name} harus ditulis seperti 2026-03-01T07:00, bukan "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} is missing. Choose a table.</source>
      <translation>{name} belum diisi. Pilih tabel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} is missing. Choose a layer of places.</source>
      <translation>{name} belum diisi. Pilih layer tempat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/journal.py" />
      <source>Left out. {entry}</source>
      <translation>Tidak disertakan. {entry}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Points, polygons, or a table with longitude and latitude.</source>
      <translation>Titik, poligon, atau tabel dengan bujur dan lintang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>People in each community</source>
      <translation>Jumlah penduduk setiap permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Or any other measure of need. Without it, each community counts as 1.</source>
      <translation>Atau ukuran kebutuhan lainnya. Jika tidak diisi, setiap permukiman dihitung 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Report</source>
      <translation>Laporan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>Berkas HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>One HTML file that opens with no connection.</source>
      <translation>Satu berkas HTML yang dapat dibuka tanpa koneksi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default {own_id}, else id, else the feature id.</source>
      <translation>Bawaannya {own_id}; jika tidak ada, id; jika tidak ada juga, id fitur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Labels maps and reports. By default {own_name}, else name.</source>
      <translation>Menjadi label pada peta dan laporan. Bawaannya {own_name}; jika tidak ada, name.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>All files (*.*)</source>
      <translation>Semua berkas (*.*)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Roads: an OpenStreetMap file</source>
      <translation>Jalan: berkas OpenStreetMap</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>.osm, .osm.gz, .osm.bz2, .osm.pbf, or .graphml saved by OSMnx.</source>
      <translation>.osm, .osm.gz, .osm.bz2, .osm.pbf, atau .graphml yang disimpan oleh OSMnx.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Car</source>
      <translation>Mobil</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Truck</source>
      <translation>Truk</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Four-wheel drive</source>
      <translation>Kendaraan 4x4</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>On foot</source>
      <translation>Jalan kaki</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Travel by</source>
      <translation>Moda perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Decides which classes of road are used, and how fast.</source>
      <translation>Menentukan kelas jalan yang dipakai, dan kecepatannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>A table of highway, speed_kph and optionally surface, which overrides our speeds.</source>
      <translation>Tabel berisi highway, speed_kph, dan (opsional) surface, yang menggantikan kecepatan bawaan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Own speeds by road class</source>
      <translation>Kecepatan sendiri per kelas jalan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Roads: a line layer</source>
      <translation>Jalan: layer garis</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Lines join at shared vertices and where one ends on another. With no source of roads, they are downloaded.</source>
      <translation>Garis tersambung pada verteks yang sama dan di tempat satu garis berakhir pada garis lain. Tanpa sumber data jalan, jalan akan diunduh.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closures (floods, broken bridges)</source>
      <translation>Penutupan (banjir, jembatan rusak)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Polygons close the road inside them, lines the spot they cross or follow, points the spot on the nearest road within 50 m.</source>
      <translation>Poligon menutup jalan di dalamnya, garis menutup bagian yang dipotong atau diikutinya, dan titik menutup satu titik pada jalan terdekat dalam jarak 50 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>More closures</source>
      <translation>Penutupan lainnya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Any number of further layers of closures.</source>
      <translation>Layer penutupan tambahan, berapa pun jumlahnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Part of normal speed left in a closure</source>
      <translation>Bagian kecepatan normal yang tersisa dalam penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>0.25 is four times slower; 0 or empty closes. Read from every closure layer that has the field.</source>
      <translation>0.25 berarti empat kali lebih lambat; 0 atau kosong berarti ditutup. Dibaca dari setiap layer penutupan yang memiliki kolom ini.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Id of a closure</source>
      <translation>Id penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default closure_id, else id, else the feature id.</source>
      <translation>Bawaannya closure_id; jika tidak ada, id; jika tidak ada juga, id fitur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closures that are repaired</source>
      <translation>Penutupan yang sudah diperbaiki</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>A table of closure_id, such as the result of Prioritise repairs. Those closures are lifted.</source>
      <translation>Tabel berisi closure_id, misalnya hasil "Prioritaskan perbaikan". Penutupan tersebut dicabut.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closure polygons spare bridges</source>
      <translation>Poligon penutupan tidak menutup jembatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Flood outlines cover rivers. The report lists the bridges spared.</source>
      <translation>Batas genangan banjir ikut mencakup sungai. Laporan mencantumkan jembatan yang dikecualikan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Speed of a road (km/h)</source>
      <translation>Kecepatan jalan (km/jam)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default speed_kph; without it, highway, surface and maxspeed decide. 0 closes the road.</source>
      <translation>Bawaannya speed_kph; jika tidak ada, ditentukan oleh highway, surface, dan maxspeed. 0 menutup jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>One-way field</source>
      <translation>Kolom satu arah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default oneway. yes, 1, true and F run as drawn, -1 and T against, the rest both ways.</source>
      <translation>Bawaannya oneway. yes, 1, true, dan F searah dengan arah gambar, -1 dan T berlawanan arah, selebihnya dua arah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Default speed (km/h)</source>
      <translation>Kecepatan bawaan (km/jam)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>For roads with no usable speed or class, and for straight lines.</source>
      <translation>Untuk jalan tanpa kecepatan atau kelas yang dapat dipakai, dan untuk garis lurus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Join a line that ends this near another (m)</source>
      <translation>Sambungkan garis yang berakhir sedekat ini dari garis lain (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Raise it for roads drawn without snapping.</source>
      <translation>Naikkan untuk jalan yang digambar tanpa penguncian (snapping).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Speed from a place to its road (km/h)</source>
      <translation>Kecepatan dari suatu tempat ke jalannya (km/jam)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>The walk to the nearest point along a road counts.</source>
      <translation>Waktu berjalan kaki ke titik terdekat di sepanjang jalan ikut dihitung.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Farthest a place may be from a road (m)</source>
      <translation>Jarak terjauh suatu tempat dari jalan (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Beyond this it is unreachable.</source>
      <translation>Lebih jauh dari ini, tempat itu tidak terjangkau.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Instead of roads: a table of travel times</source>
      <translation>Pengganti jalan: tabel waktu tempuh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>from_id, to_id and minutes, as Travel times writes it. An empty time is unreachable.</source>
      <translation>from_id, to_id, dan minutes, seperti yang ditulis oleh "Waktu tempuh". Waktu yang kosong berarti tidak terjangkau.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Instead of roads: straight lines</source>
      <translation>Pengganti jalan: garis lurus</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>At the default speed.</source>
      <translation>Dengan kecepatan bawaan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Trust positions that look like a slip</source>
      <translation>Percayai posisi yang tampak keliru</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Otherwise places at 0, 0 or with swapped coordinates, and lone communities over 500 km from the others, are named and sway no plan.</source>
      <translation>Jika tidak, tempat di 0, 0 atau yang koordinatnya tertukar, serta permukiman tunggal yang berjarak lebih dari 500 km dari yang lain, akan disebutkan dan tidak memengaruhi rencana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Download roads when no source is given</source>
      <translation>Unduh jalan jika tidak ada sumber yang diberikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>From OpenStreetMap. Only the area is sent, and the roads are kept for the next run.</source>
      <translation>Dari OpenStreetMap. Hanya areanya yang dikirim, dan data jalan disimpan untuk proses berikutnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>No new site opens inside these polygons, nor inside a closing one.</source>
      <translation>Tidak ada lokasi baru yang dibuka di dalam poligon ini, maupun di dalam poligon yang menutup jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Areas to avoid</source>
      <translation>Area yang dihindari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Time limit (seconds)</source>
      <translation>Batas waktu (detik)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>For the whole optimisation. When it runs out, the best plan so far is written.</source>
      <translation>Untuk seluruh optimasi. Jika waktu habis, rencana terbaik sejauh ini yang ditulis.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Stop when proven within (%)</source>
      <translation>Berhenti jika selisih terbukti paling banyak (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>How far from the best possible the plan may be.</source>
      <translation>Seberapa jauh rencana boleh berselisih dari yang terbaik yang mungkin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Solver</source>
      <translation>Solver</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>CBC</source>
      <translation>CBC</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>HiGHS (if installed)</source>
      <translation>HiGHS (jika terpasang)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>CBC comes with PuLP and is enough for everything.</source>
      <translation>CBC disertakan bersama PuLP dan memadai untuk semua keperluan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Value of the plan</source>
      <translation>Nilai rencana</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Proven limit on the value of any plan</source>
      <translation>Batas yang terbukti bagi nilai rencana mana pun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Gap to that limit (%)</source>
      <translation>Selisih terhadap batas itu (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>optimal or feasible</source>
      <translation>optimal atau feasible (layak)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Say which roads are wanted: give AREA, EXTENT or OSM_FILE.</source>
      <translation>Tentukan jalan yang diinginkan: berikan AREA, EXTENT, atau OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Set "{label}" in Processing's options to a number above 0.</source>
      <translation>Atur "{label}" di opsi Pengolahan (Processing) menjadi angka di atas 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Give km/h, or 0 to close.</source>
      <translation>Berikan km/jam, atau 0 untuk menutup.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Layer "{layer}", {where}: it gives "{roads}" a second speed. Correct or remove it.</source>
      <translation>Layer "{layer}", {where}: baris ini memberi "{roads}" kecepatan kedua. Perbaiki atau hapus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Layer "{layer}", {where}: it names no highway or surface. Correct or remove it.</source>
      <translation>Layer "{layer}", {where}: baris ini tidak menyebut highway maupun surface. Perbaiki atau hapus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>The table "{table}" overrides the usual speeds, in {number} rows.</source>
      <translation>Tabel "{table}" menggantikan kecepatan yang biasa, dalam {number} baris.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Dibatalkan. Tidak ada yang ditulis.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>The plan failed its final check ({error}), so nothing was written. This is a fault in Relief Planner; please report it.</source>
      <translation>Rencana tidak lolos pemeriksaan akhir ({error}), sehingga tidak ada yang ditulis. Ini kesalahan pada Relief Planner; mohon laporkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>There is not enough memory. Use fewer places or candidate sites, or a smaller area.</source>
      <translation>Memori tidak cukup. Kurangi tempat atau calon lokasi, atau perkecil area.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{first:,} × {second:,} places is more than the {most:,} pairs that fit in memory. {remedy}</source>
      <translation>{first:,} × {second:,} tempat melebihi {most:,} pasangan yang muat di memori. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without closures.</source>
      <translation>{name} tidak berpengaruh tanpa penutupan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without a ROADS layer.</source>
      <translation>{name} tidak berpengaruh tanpa layer ROADS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect with MATRIX.</source>
      <translation>{name} tidak berpengaruh jika memakai MATRIX.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect with STRAIGHT_LINE.</source>
      <translation>{name} tidak berpengaruh jika memakai STRAIGHT_LINE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without a ROADS layer or straight lines.</source>
      <translation>{name} tidak berpengaruh tanpa layer ROADS atau garis lurus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{names} and {last} are given at once. Keep one source of travel times.</source>
      <translation>{names} dan {last} diberikan sekaligus. Gunakan satu sumber waktu tempuh saja.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>There is no source of travel times. Give ROADS, OSM_FILE or MATRIX, or turn on STRAIGHT_LINE or DOWNLOAD.</source>
      <translation>Tidak ada sumber waktu tempuh. Berikan ROADS, OSM_FILE, atau MATRIX, atau aktifkan STRAIGHT_LINE atau DOWNLOAD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>CLOSURES need roads to close, and {source} has none. Give ROADS or OSM_FILE instead, or remove the closures.</source>
      <translation>CLOSURES memerlukan jalan untuk ditutup, sedangkan {source} tidak memilikinya. Berikan ROADS atau OSM_FILE sebagai gantinya, atau hapus penutupan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>Layer "{layer}" has no id field, and the table "{table}" cannot refer to feature ids, which differ between formats. Add a field named "id", or choose one with the layer's _ID parameter (DEMAND_ID, SITE_ID, ORIGIN_ID, …).</source>
      <translation>Layer "{layer}" tidak memiliki kolom id, dan tabel "{table}" tidak dapat merujuk ke id fitur, yang berbeda antarformat. Tambahkan kolom bernama "id", atau pilih kolom dengan parameter _ID layer itu (DEMAND_ID, SITE_ID, ORIGIN_ID, …).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>It is proven that no plan under these rules does better (to within 0.01 %).</source>
      <translation>Terbukti bahwa tidak ada rencana yang lebih baik dengan aturan ini (dengan toleransi 0.01 %).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>This is the best plan found before the search stopped; it is not proven the best.</source>
      <translation>Ini rencana terbaik yang ditemukan sebelum pencarian berhenti; rencana ini tidak terbukti sebagai yang terbaik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>{found} A longer TIME_LIMIT might find one that serves more.</source>
      <translation>{found} TIME_LIMIT yang lebih lama mungkin menemukan rencana yang melayani lebih banyak.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>{found} It is proven to be within {gap:.2f} % of the best.</source>
      <translation>{found} Rencana ini terbukti berselisih paling banyak {gap:.2f} % dari yang terbaik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Compare numbers of centres</source>
      <translation>Bandingkan jumlah pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Locate</source>
      <translation>Penentuan lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>how many, curve, trade-off, elbow, location-allocation, facility</source>
      <translation>berapa banyak, kurva, kompromi, titik siku, lokasi-alokasi, fasilitas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Shows what each further centre buys, to answer how many are needed.</source>
      <translation>Menunjukkan manfaat setiap tambahan pusat, untuk menjawab berapa pusat yang diperlukan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>It runs Locate centres for every number in a range, on travel times worked out once, and charts the average trip, the longest trip and the people left unserved.</source>
      <translation>Algoritma ini menjalankan "Tentukan lokasi pusat" untuk setiap jumlah dalam suatu rentang, dengan waktu tempuh yang dihitung sekali saja, lalu membuat grafik rata-rata perjalanan, perjalanan terlama, dan penduduk yang tidak terlayani.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>The best sites for one number need not be among the best for the next, so filter the centres by their count field. The time limit is shared by all the plans.</source>
      <translation>Lokasi terbaik untuk suatu jumlah belum tentu termasuk yang terbaik untuk jumlah berikutnya, jadi filter pusat menurut kolom count. Batas waktu dibagi untuk semua rencana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>From this many centres</source>
      <translation>Jumlah pusat mulai dari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Existing ones included.</source>
      <translation>Termasuk yang sudah ada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Up to this many centres</source>
      <translation>Jumlah pusat sampai dengan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Curve</source>
      <translation>Kurva</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>A row for each count: count, objective, gap, mean_min, max_min, unserved, status.</source>
      <translation>Satu baris untuk setiap jumlah: count, objective, gap, mean_min, max_min, unserved, status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Centres for each count</source>
      <translation>Pusat untuk setiap jumlah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>As in Locate centres, with count.</source>
      <translation>Seperti pada "Tentukan lokasi pusat", ditambah count.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Compare policies of coordination</source>
      <translation>Bandingkan kebijakan koordinasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Operate</source>
      <translation>Operasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>relief, evacuation, coordination, policy, sharing, sub-region, compare</source>
      <translation>bantuan, evakuasi, koordinasi, kebijakan, berbagi, subwilayah, bandingkan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Plans the response three times, to show what it is worth to work across sub-regions, and to let any vehicle carry both goods and patients.</source>
      <translation>Merencanakan tanggap darurat tiga kali, untuk menunjukkan manfaat bekerja lintas subwilayah, dan manfaat membolehkan setiap kendaraan mengangkut barang maupun pasien.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>It takes the inputs of Plan relief and evacuation. All three plans are scored alike, and share the time limit.</source>
      <translation>Masukannya sama dengan "Rencanakan bantuan dan evakuasi". Ketiga rencana dinilai dengan cara yang sama, dan berbagi batas waktu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Comparison</source>
      <translation>Perbandingan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>A row a policy: policy, name, objective, the suffering of the worst_area and in total, worst_id, gap.</source>
      <translation>Satu baris per kebijakan: policy, name, objective, penderitaan di daerah terparah (worst_area) dan keseluruhan (total), worst_id, gap.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Planning the days: {name}</source>
      <translation>Merencanakan hari demi hari: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Import table</source>
      <translation>Impor tabel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>csv, excel, xlsx, spreadsheet, hxl, coordinates, points, clean</source>
      <translation>csv, excel, xlsx, lembar kerja, hxl, koordinat, titik, bersihkan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Turns a spreadsheet from the field into a layer of places, and lists the rows that it cannot use.</source>
      <translation>Mengubah lembar kerja dari lapangan menjadi layer tempat, dan mencantumkan baris yang tidak dapat dipakai.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Choose the file and run it. Titles above the column names, hashtag rows, totals, semicolons, decimal commas and degrees, minutes and seconds are all recognised, and the log says what was found. The other options are only for what cannot be detected.</source>
      <translation>Pilih berkas lalu jalankan. Judul di atas nama kolom, baris tagar, total, titik koma, koma desimal, serta derajat, menit, dan detik semuanya dikenali, dan log menyebutkan apa yang ditemukan. Opsi lain hanya untuk hal yang tidak dapat dideteksi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>A row with no position, an unreadable one, 0, 0, or latitude and longitude swapped is rejected with its row number, so that you can correct it in the spreadsheet. A place far from all the others is kept and marked. The file itself is never changed.</source>
      <translation>Baris yang tanpa posisi, posisinya tidak terbaca, berada di 0, 0, atau lintang dan bujurnya tertukar akan ditolak disertai nomor barisnya, agar Anda dapat memperbaikinya di lembar kerja. Tempat yang jauh dari semua yang lain tetap disertakan dan ditandai. Berkas aslinya tidak pernah diubah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The other algorithms read spreadsheets in the same way, so an ordinary file needs no import first.</source>
      <translation>Algoritma lain membaca lembar kerja dengan cara yang sama, sehingga berkas biasa tidak perlu diimpor dahulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)</source>
      <translation>Tabel (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Spreadsheet</source>
      <translation>Lembar kerja</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>CSV, Excel or OpenDocument. A layer file such as GeoJSON is checked in the same way.</source>
      <translation>CSV, Excel, atau OpenDocument. Berkas layer seperti GeoJSON diperiksa dengan cara yang sama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Sheet</source>
      <translation>Lembar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Its name, or its number from 1. By default the one with coordinates.</source>
      <translation>Namanya, atau nomornya mulai dari 1. Bawaannya lembar yang berisi koordinat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Column of longitude or easting</source>
      <translation>Kolom bujur atau easting (X)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>By default found by its name.</source>
      <translation>Secara bawaan dikenali dari namanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Column of latitude or northing</source>
      <translation>Kolom lintang atau northing (Y)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>CRS of the coordinates</source>
      <translation>CRS koordinat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Change it for coordinates in metres, such as UTM.</source>
      <translation>Ubah untuk koordinat dalam meter, seperti UTM.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Row of the column names</source>
      <translation>Baris nama kolom</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>As the spreadsheet numbers it. With 0 there is none, and the columns are field_1, field_2 and so on.</source>
      <translation>Sesuai nomornya di lembar kerja. 0 berarti tidak ada, dan kolom dinamai field_1, field_2, dan seterusnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Encoding of a CSV file</source>
      <translation>Pengodean berkas CSV</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Such as UTF-8, cp1252 or cp1256.</source>
      <translation>Misalnya UTF-8, cp1252, atau cp1256.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Decimal mark</source>
      <translation>Tanda desimal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Write point or comma, or the mark itself. It decides numbers such as 1,250.</source>
      <translation>Tulis point (titik) atau comma (koma), atau tandanya langsung. Ini menentukan cara membaca angka seperti 1,250.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Keep places whose position looks like a slip</source>
      <translation>Pertahankan tempat yang posisinya tampak keliru</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Otherwise those at 0, 0, swapped or of the wrong sign are rejected.</source>
      <translation>Jika tidak, tempat yang berada di 0, 0, koordinatnya tertukar, atau salah tanda akan ditolak.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The table has no positions</source>
      <translation>Tabel tidak memuat posisi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Tidies a table of stock, speeds or times, and makes no points.</source>
      <translation>Merapikan tabel stok, kecepatan, atau waktu, tanpa membuat titik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The columns of the table, after row (its number there) and check (a doubt about the position).</source>
      <translation>Kolom-kolom tabel, setelah row (nomor barisnya di tabel itu) dan check (keraguan tentang posisinya).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rejected rows</source>
      <translation>Baris yang ditolak</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>row, reason, and the start of its content.</source>
      <translation>row, reason, dan bagian awal isinya (content).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rows imported</source>
      <translation>Jumlah baris diimpor</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rows rejected</source>
      <translation>Jumlah baris ditolak</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>The column "{name}" stays text, because not all of it is numbers ({names}). Correct those before using it as a number.</source>
      <translation>Kolom "{name}" tetap berupa teks, karena tidak semua isinya angka ({names}). Perbaiki nilai tersebut sebelum memakainya sebagai angka.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>(empty)</source>
      <translation>(kosong)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>The column "{field}" has duplicate or empty ids, which the other algorithms refuse: {names}.</source>
      <translation>Kolom "{field}" memuat id ganda atau kosong, yang ditolak oleh algoritma lain: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Check its position</source>
      <translation>Periksa posisinya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Row</source>
      <translation>Baris</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Reason</source>
      <translation>Alasan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Content</source>
      <translation>Isi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Rows are numbered as in the spreadsheet. Correct them there and import again.</source>
      <translation>Nomor baris sama dengan di lembar kerja. Perbaiki di sana lalu impor lagi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Columns</source>
      <translation>Daftar kolom</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Column</source>
      <translation>Kolom</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Read as</source>
      <translation>Dibaca sebagai</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Filled</source>
      <translation>Terisi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Sum</source>
      <translation>Jumlah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>First value</source>
      <translation>Nilai pertama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Of the imported rows. Compare the sums with the totals that you expect.</source>
      <translation>Dari baris yang diimpor. Bandingkan jumlahnya dengan total yang Anda perkirakan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Row {row}</source>
      <translation>Baris {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>text</source>
      <translation>teks</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>position</source>
      <translation>posisi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>number</source>
      <translation>angka</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" gives {count:,} places</source>
      <extracomment>Singular: "{name}" gives {count:,} place</extracomment>
      <translation>
        <numerusform>"{name}" menghasilkan {count:,} tempat</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" gives {count:,} rows</source>
      <extracomment>Singular: "{name}" gives {count:,} row</extracomment>
      <translation>
        <numerusform>"{name}" menghasilkan {count:,} baris</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{text}, and no row was rejected.</source>
      <translation>{text}, dan tidak ada baris yang ditolak.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{text}; {count:,} rows were rejected.</source>
      <extracomment>Singular: {text}; {count:,} row was rejected.</extracomment>
      <translation>
        <numerusform>{text}; {count:,} baris ditolak.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Reading the table</source>
      <translation>Membaca tabel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Checking the rows</source>
      <translation>Memeriksa baris</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with PLAIN_TABLE.</source>
      <translation>{name} tidak berpengaruh jika memakai PLAIN_TABLE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>row {row}: {reason} ({content})</source>
      <translation>baris {row}: {reason} ({content})</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Rows of "{layer}"</source>
      <translation>Baris "{layer}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>DECIMAL must be point (.) or comma (,), not "{decimal}".</source>
      <translation>DECIMAL harus point (.) atau comma (,), bukan "{decimal}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Give both X_FIELD and Y_FIELD, or neither.</source>
      <translation>Isi X_FIELD dan Y_FIELD sekaligus, atau kosongkan keduanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>FILE: there is no file "{path}". Check the path.</source>
      <translation>FILE: berkas "{path}" tidak ada. Periksa path-nya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with this kind of file.</source>
      <translation>{name} tidak berpengaruh pada jenis berkas ini.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with a layer file.</source>
      <translation>{name} tidak berpengaruh pada berkas layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}" has no rows of data below its column names (row {row}: {reason}). Check the file, SHEET and HEADER_ROW.</source>
      <translation>Layer "{layer}" tidak memiliki baris data di bawah nama kolomnya (baris {row}: {reason}). Periksa berkas, SHEET, dan HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}" has no rows of data below its column names. Check the file, SHEET and HEADER_ROW.</source>
      <translation>Layer "{layer}" tidak memiliki baris data di bawah nama kolomnya. Periksa berkas, SHEET, dan HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with a layer that has its own geometry.</source>
      <translation>{name} tidak berpengaruh pada layer yang memiliki geometri sendiri.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{error} To tidy it as it is, turn on PLAIN_TABLE.</source>
      <translation>{error} Untuk merapikannya apa adanya, aktifkan PLAIN_TABLE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}": no row has a usable position ({where}: {reason}). Check X_FIELD, Y_FIELD, and that CRS ({crs}) is that of the coordinates.</source>
      <translation>Layer "{layer}": tidak ada baris dengan posisi yang dapat dipakai ({where}: {reason}). Periksa X_FIELD, Y_FIELD, dan pastikan CRS ({crs}) sesuai dengan koordinatnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Check the positions marked in the field "check": {listed}.</source>
      <translation>Periksa posisi yang ditandai di kolom "check": {listed}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>CRS: "{text}" is unknown. Write it as EPSG:32618.</source>
      <translation>CRS: "{text}" tidak dikenal. Tulis seperti EPSG:32618.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>no coordinates</source>
      <translation>tanpa koordinat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{text}" in "{field}" is not readable as a coordinate</source>
      <translation>"{text}" di "{field}" tidak dapat dibaca sebagai koordinat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" is "{text}"</source>
      <translation>"{name}" bernilai "{text}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{first} and {second}</source>
      <translation>{first} dan {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>incomplete coordinates: {both}</source>
      <translation>koordinat tidak lengkap: {both}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>the coordinates {x:.10g}, {y:.10g} are not on Earth</source>
      <translation>koordinat {x:.10g}, {y:.10g} tidak berada di Bumi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>it {slip}</source>
      <translation>tempat ini {slip}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Locate centres</source>
      <translation>Tentukan lokasi pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>location-allocation, facility, site, p-median, p-center, k-medoid, coverage, shelter</source>
      <translation>lokasi-alokasi, fasilitas, lokasi, p-median, p-center, k-medoid, cakupan, pengungsian, posko</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Chooses where to open relief centres, and which centre serves each community.</source>
      <translation>Memilih tempat untuk membuka pusat bantuan, dan pusat mana yang melayani setiap permukiman.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Pick the communities, the number of centres and a source of roads; with none, the roads are downloaded. No new centre opens inside a flood or other closing polygon.</source>
      <translation>Pilih permukiman, jumlah pusat, dan sumber data jalan; tanpa sumber, jalan akan diunduh. Tidak ada pusat baru yang dibuka di dalam banjir atau poligon lain yang menutup jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Least total travel time is best for people on average. Shortest longest trip is fairest to remote places. Most people within the longest trip suits a service standard, and fewest centres says what meeting it for everyone takes. Most attendance suits services that people use less the farther away they are.</source>
      <translation>"Total waktu tempuh terkecil" paling baik bagi penduduk secara rata-rata. "Perjalanan terlama sesingkat mungkin" paling adil bagi tempat terpencil. "Penduduk terbanyak dalam batas perjalanan terlama" cocok untuk standar layanan, dan "Pusat paling sedikit" menunjukkan apa yang diperlukan agar standar itu terpenuhi bagi semua. "Kehadiran terbanyak" cocok untuk layanan yang makin jarang dipakai jika makin jauh.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>To plan before a disaster, group the closures into scenarios: one set of centres is then chosen for all of them, by the expected or the worst outcome.</source>
      <translation>Untuk merencanakan sebelum bencana, kelompokkan penutupan ke dalam skenario: satu susunan pusat lalu dipilih untuk semua skenario, berdasarkan hasil rata-rata menurut peluang atau hasil terburuk.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Communities that cannot be served are named, with the reason. The status is optimal only when it is proven that no plan is better.</source>
      <translation>Permukiman yang tidak dapat dilayani disebutkan beserta alasannya. Status bernilai optimal hanya jika terbukti tidak ada rencana yang lebih baik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Number of centres</source>
      <translation>Jumlah pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Existing ones included. The goal of fewest centres ignores it.</source>
      <translation>Termasuk yang sudah ada. Diabaikan pada sasaran pusat paling sedikit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Centres</source>
      <translation>Pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The sites opened: site_id, load, places, mean_min, max_min.</source>
      <translation>Lokasi yang dibuka: site_id, load, places, mean_min, max_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Assignments</source>
      <translation>Pembagian layanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Each community: demand_id, site_id, minutes, km, share, status, and its nearest centre.</source>
      <translation>Setiap permukiman: demand_id, site_id, minutes, km, share, status, dan pusat terdekatnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Routes</source>
      <translation>Rute</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The way between each served community and its centre.</source>
      <translation>Jalur antara setiap permukiman yang terlayani dan pusatnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Catchments</source>
      <translation>Area jangkauan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The ground around each centre's communities: site_id, load.</source>
      <translation>Lahan di sekitar permukiman yang dilayani setiap pusat: site_id, load.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>group, weight, unserved, mean_min, and the weight within each band.</source>
      <translation>group, weight, unserved, mean_min, dan bobot dalam setiap rentang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Weight not served</source>
      <translation>Bobot yang tidak terlayani</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>{name} has no effect when the goal is the fewest centres.</source>
      <translation>{name} tidak berpengaruh jika sasarannya pusat paling sedikit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Choosing the centres</source>
      <translation>Memilih pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Plan relief and evacuation</source>
      <translation>Rencanakan bantuan dan evakuasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>relief, evacuation, injured, ambulance, truck, depot, medical team, dispatch, daily</source>
      <translation>bantuan, evakuasi, korban luka, ambulans, truk, depo, tim medis, pemberangkatan, harian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Plans each day's deliveries and evacuations: which depots open, where medical teams and vehicles go, and who gets what.</source>
      <translation>Merencanakan pengiriman dan evakuasi setiap hari: depo mana yang dibuka, ke mana tim medis dan kendaraan pergi, serta siapa mendapat apa.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Give the areas with their injured and uninjured people, the sites, the types of vehicle, and when vehicles and medical teams arrive. Create sample data writes an example of each, named response_…. The plan keeps suffering low, above all in the worst-off area.</source>
      <translation>Berikan daerah beserta jumlah penduduk yang terluka dan yang tidak terluka, lokasi, jenis kendaraan, serta kapan kendaraan dan tim medis tiba. "Buat data contoh" menulis contoh masing-masing, bernama response_…. Rencana ini menekan penderitaan, terutama di daerah terparah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Run it each morning. Correct yesterday's Flows to what really happened, add today's arrivals and closures, and under Advanced give the first day to plan and yesterday's results. Dispatch is today's sheet for the drivers.</source>
      <translation>Jalankan setiap pagi. Koreksi Aliran kemarin sesuai kenyataan, tambahkan kedatangan dan penutupan hari ini, lalu di bagian Lanjutan (Advanced) berikan hari pertama yang direncanakan dan hasil kemarin. Pemberangkatan adalah lembar tugas hari ini untuk para pengemudi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Coordination</source>
      <translation>Koordinasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Whether relief crosses the boundaries of sub-regions, and whether any vehicle may carry both goods and patients.</source>
      <translation>Apakah bantuan melintasi batas subwilayah, dan apakah setiap kendaraan boleh mengangkut barang maupun pasien.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>When work starts on day 1</source>
      <translation>Waktu mulai kerja pada hari ke-1</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Each depot, medical site and team: site_id, role, from_day, to_day, patients, existing.</source>
      <translation>Setiap depo, lokasi medis, dan tim: site_id, role, from_day, to_day, patients, existing.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Flows</source>
      <translation>Aliran</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>day, kind, area_id, site_id, quantity, combined, and via_id, the other site of a combined trip.</source>
      <translation>day, kind, area_id, site_id, quantity, combined, dan via_id, yaitu lokasi lain dalam perjalanan gabungan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Where vehicles work from, after any move: day, site_id, type, vehicles.</source>
      <translation>Pangkalan kendaraan, setelah pemindahan jika ada: day, site_id, type, vehicles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>State of the areas</source>
      <translation>Keadaan daerah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>At the end of each day: day, area_id, waiting, short_day, short_once, stock, suffering, status.</source>
      <translation>Pada akhir setiap hari: day, area_id, waiting, short_day, short_once, stock, suffering, status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Dispatch</source>
      <translation>Pemberangkatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>The first day planned, a line a trip: type, vehicle, site_id, area_id, medical_id, start_min, end_min, daily, once, people.</source>
      <translation>Hari pertama yang direncanakan, satu garis per perjalanan: type, vehicle, site_id, area_id, medical_id, start_min, end_min, daily, once, people.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Planning the days</source>
      <translation>Merencanakan hari demi hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Nothing is carried on these days: {names}.</source>
      <translation>Tidak ada yang diangkut pada hari-hari ini: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Plan the supply chain</source>
      <translation>Rencanakan rantai pasok</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>supply chain, staging area, warehouse, distribution, truck, helicopter, itinerary, FEMA</source>
      <translation>rantai pasok, area transit, gudang, distribusi, truk, helikopter, jadwal perjalanan, FEMA</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Chooses which staging areas to open, and every vehicle's movements and loads, so that people wait as little as possible.</source>
      <translation>Memilih area transit yang dibuka, serta pergerakan dan muatan setiap kendaraan, agar warga menunggu sesingkat mungkin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Give the nodes of the chain with their tiers, the items, what is supplied and needed where and when, and the vehicles. Create sample data writes an example of each, named chain_…. The tiers are FEMA's unless you give your own.</source>
      <translation>Berikan simpul rantai beserta tingkatnya, daftar item, apa yang dipasok dan dibutuhkan di mana dan kapan, serta kendaraannya. "Buat data contoh" menulis contoh masing-masing, bernama chain_…. Tingkatannya mengikuti FEMA kecuali Anda memberikan sendiri.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Limits of the sites, changes over time and rules of fairness are under Advanced. The report names what holds the plan back.</source>
      <translation>Batas lokasi, perubahan seiring waktu, dan aturan keadilan ada di bagian Lanjutan (Advanced). Laporan menyebutkan apa yang menghambat rencana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Planning the movements</source>
      <translation>Merencanakan pergerakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Pre-position stock and plan trips</source>
      <translation>Siagakan stok dan rencanakan perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>stock, inventory, warehouse, budget, vehicle, truck, trip, delivery, preparedness</source>
      <translation>stok, persediaan, gudang, anggaran, kendaraan, truk, perjalanan, pengiriman, kesiapsiagaan, pra-penempatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Chooses which centres to open and what to stock in them under one budget, and plans each vehicle's deliveries for one day under another.</source>
      <translation>Memilih pusat yang dibuka dan stok yang disimpan di dalamnya dengan satu anggaran, serta merencanakan pengiriman setiap kendaraan selama satu hari dengan anggaran lain.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Give the communities with a column for each item that they need, the candidate sites, and tables of the items and the vehicles. Create sample data writes an example of each, named stock_plan_…. Use one currency, one unit of weight and one of volume throughout.</source>
      <translation>Berikan permukiman dengan satu kolom untuk setiap item yang dibutuhkan, calon lokasi, serta tabel item dan tabel kendaraan. "Buat data contoh" menulis contoh masing-masing, bernama stock_plan_…. Gunakan satu mata uang, satu satuan berat, dan satu satuan volume di semua data.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A trip goes from a centre to one community and back. The plan meets as much of the need as it can. Every community counts the same, which favours small and near ones; set a least coverage so that none is passed over.</source>
      <translation>Satu perjalanan berangkat dari pusat ke satu permukiman lalu kembali. Rencana memenuhi kebutuhan sebanyak mungkin. Setiap permukiman berbobot sama, sehingga yang kecil dan dekat lebih diuntungkan; tetapkan cakupan minimum agar tidak ada yang terlewat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>The report has a timeline for each vehicle, shows where the money went, and names what holds coverage back. It can also show what more money or more vehicles would buy.</source>
      <translation>Laporan memuat lini masa setiap kendaraan, menunjukkan penggunaan dana, dan menyebutkan apa yang menghambat cakupan. Laporan juga dapat menunjukkan manfaat tambahan dana atau kendaraan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Most visits by one vehicle to one community</source>
      <translation>Kunjungan terbanyak oleh satu kendaraan ke satu permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>In the day.</source>
      <translation>Dalam hari itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>No centre opens inside these polygons, nor inside a closing one.</source>
      <translation>Tidak ada pusat yang dibuka di dalam poligon ini, maupun di dalam poligon yang menutup jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Choosing the stock and the trips</source>
      <translation>Memilih stok dan perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Points, polygons, or a table with longitude and latitude. A column named after each item holds the units needed.</source>
      <translation>Titik, poligon, atau tabel dengan bujur dan lintang. Kolom yang dinamai menurut setiap item berisi jumlah unit yang dibutuhkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Candidate sites</source>
      <translation>Calon lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>With fixed_cost (to open) and capacity (units of all items). Optionally cap_ and cost_ followed by an item, as in cap_tents: the room for it, and its unit cost there.</source>
      <translation>Dengan fixed_cost (biaya membuka) dan capacity (unit semua item). Opsional: cap_ dan cost_ diikuti nama item, seperti cap_tents, yaitu daya tampung untuk item itu dan biaya per unitnya di sana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A table of item, priority, and the weight, volume and unit_cost of a unit. Optionally max_min, the longest drive from the centre.</source>
      <translation>Tabel berisi item, priority, serta weight, volume, dan unit_cost per unit. Opsional: max_min, waktu berkendara terlama dari pusat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Vehicles</source>
      <translation>Kendaraan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A table of type, count, max_weight, max_volume and work_min. Optionally site_id (empty: at each site), pace (multiplies travel time), dock_min (a trip), handle_min or handle_ followed by an item (a unit), trip_cost and cost_per_min (driven, out and back).</source>
      <translation>Tabel berisi type, count, max_weight, max_volume, dan work_min. Opsional: site_id (kosong: di setiap lokasi), pace (pengali waktu tempuh), dock_min (per perjalanan), handle_min atau handle_ diikuti nama item (per unit), trip_cost, dan cost_per_min (per menit berkendara, pergi dan pulang).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Budget for centres and stock</source>
      <translation>Anggaran untuk pusat dan stok</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Spent before the disaster.</source>
      <translation>Dibelanjakan sebelum bencana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Budget for trips</source>
      <translation>Anggaran untuk perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Spent on the day of deliveries.</source>
      <translation>Dibelanjakan pada hari pengiriman.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Least coverage of any community (%)</source>
      <translation>Cakupan minimum setiap permukiman (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>When it cannot be met, the plan comes as close as it can and says how close.</source>
      <translation>Jika tidak dapat dipenuhi, rencana mendekatinya sedekat mungkin dan menyebutkan seberapa dekat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Show what more money or vehicles would buy</source>
      <translation>Tampilkan manfaat tambahan dana atau kendaraan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Plans up to nine more times, within the same time limit, for the log and the report.</source>
      <translation>Merencanakan hingga sembilan kali lagi, dalam batas waktu yang sama, untuk log dan laporan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>The sites opened: site_id, units, stock_cost, vehicles, trips.</source>
      <translation>Lokasi yang dibuka: site_id, units, stock_cost, vehicles, trips.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>What each centre holds: site_id, item, quantity.</source>
      <translation>Yang disimpan setiap pusat: site_id, item, quantity.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Trips</source>
      <translation>Perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A line a trip, along the way out: site_id, type, vehicle, trip_no, demand_id, start_min, arrive_min, end_min, a column an item, load_wt, load_vol, km, trip_cost.</source>
      <translation>Satu garis per perjalanan, mengikuti jalur berangkat: site_id, type, vehicle, trip_no, demand_id, start_min, arrive_min, end_min, satu kolom per item, load_wt, load_vol, km, trip_cost.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Coverage</source>
      <translation>Cakupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Each community and item: demand_id, item, need, received, unmet, and the community's coverage and band.</source>
      <translation>Setiap permukiman dan item: demand_id, item, need, received, unmet, serta coverage dan band permukiman itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Prioritise repairs</source>
      <translation>Prioritaskan perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>prioritize, reopen, restore, clearance, debris, bridge, damage, budget, network design</source>
      <translation>prioritas, buka kembali, pemulihan, pembersihan, puing, jembatan, kerusakan, anggaran, desain jaringan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Chooses which closures to reopen within a budget, and gives an order of work.</source>
      <translation>Memilih penutupan yang dibuka kembali dalam batas anggaran, dan memberikan urutan pekerjaannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>It first reconnects as many people as it can to a site, and then saves as much travel time as it can. It weighs repairs together, so it sees that two broken bridges on one road help only if both are mended.</source>
      <translation>Pertama-tama sebanyak mungkin penduduk dihubungkan kembali ke suatu lokasi, lalu waktu tempuh dihemat sebanyak mungkin. Perbaikan dipertimbangkan bersama-sama, sehingga diketahui bahwa dua jembatan rusak di satu jalan baru bermanfaat jika keduanya diperbaiki.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Without a cost field, each point or line costs 1, so the budget is the number of repairs, and polygons such as floods stay. With one, costs may be in money or days of work, and a closure with an empty cost stays.</source>
      <translation>Tanpa kolom biaya, setiap titik atau garis berbiaya 1, sehingga anggaran sama dengan jumlah perbaikan, dan poligon seperti banjir tidak diperbaiki. Dengan kolom biaya, biaya dapat berupa uang atau hari kerja, dan penutupan yang biayanya kosong tidak diperbaiki.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>A stretch reopens only when every closure on it is repaired. The status is optimal only when it is proven that no other choice is better.</source>
      <translation>Suatu ruas baru terbuka kembali jika semua penutupan di ruas itu diperbaiki. Status bernilai optimal hanya jika terbukti tidak ada pilihan lain yang lebih baik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Budget</source>
      <translation>Anggaran</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>In the unit of the costs. Without a cost field, the number of repairs.</source>
      <translation>Dalam satuan biaya. Tanpa kolom biaya, berarti jumlah perbaikan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Cost of repairing a closure</source>
      <translation>Biaya perbaikan suatu penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Empty: it cannot be repaired. Without this field, points and lines cost 1 and polygons cannot be repaired.</source>
      <translation>Kosong: tidak dapat diperbaiki. Tanpa kolom ini, titik dan garis berbiaya 1, dan poligon tidak dapat diperbaiki.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Repairs</source>
      <translation>Perbaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>The stretches reopened, a feature a closure: closure_id, rank, regained (weight), saved_min (weighted), stage, cost, spent, km.</source>
      <translation>Ruas yang dibuka kembali, satu fitur per penutupan: closure_id, rank, regained (bobot), saved_min (berbobot), stage, cost, spent, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>Layer "{layer}" brings {count:,} medical teams, and at most {most_teams} can be placed. Enter those that work together as one larger team.</source>
      <translation>Layer "{layer}" mendatangkan {count:,} tim medis, padahal paling banyak {most_teams} yang dapat ditempatkan. Masukkan tim yang bekerja bersama sebagai satu tim yang lebih besar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>A medical team in "{layer}" has no "patients", so it takes any number.</source>
      <translation>Ada tim medis di "{layer}" tanpa nilai "patients", sehingga tim itu menerima pasien tanpa batas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{medical_team} of {patients:g} patients</source>
      <translation>{medical_team} untuk {patients:g} pasien</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>Layer "{layer}", {where}: on day {day}, {leaving} of the type "{name}", but only {present} there. Correct the count, or add the arrival.</source>
      <translation>Layer "{layer}", {where}: pada hari ke-{day}, untuk jenis "{name}", {leaving}, padahal hanya {present} di sana. Perbaiki count, atau tambahkan kedatangannya.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{count:,} leave</source>
      <extracomment>Singular: {count:,} leaves</extracomment>
      <translation>
        <numerusform>{count:,} unit pergi</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{count:,} are</source>
      <extracomment>Singular: {count:,} is</extracomment>
      <translation>
        <numerusform>ada {count:,} unit</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Keep each sub-region's relief vehicles and depots to itself</source>
      <translation>Batasi kendaraan bantuan dan depo setiap subwilayah untuk subwilayah itu sendiri</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Let relief vehicles and depots serve any sub-region</source>
      <translation>Izinkan kendaraan bantuan dan depo melayani subwilayah mana pun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Let every vehicle carry goods out and patients back, in any sub-region</source>
      <translation>Izinkan setiap kendaraan berangkat membawa barang dan pulang membawa pasien, di subwilayah mana pun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>{order}: more coordination would cut suffering by under {same_percent:g} %.</source>
      <translation>{order}: koordinasi yang lebih luas hanya akan mengurangi penderitaan kurang dari {same_percent:g} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>{order}: that cuts suffering by {percent:.0f} %, compared with each sub-region working alone.</source>
      <translation>{order}: ini mengurangi penderitaan sebesar {percent:.0f} %, dibandingkan jika setiap subwilayah bekerja sendiri.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Day</source>
      <translation>Hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Suffering</source>
      <translation>Penderitaan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Suffering under each policy</source>
      <translation>Penderitaan pada setiap kebijakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>That of all areas, plus that of the worst-off once for every area.</source>
      <translation>Penderitaan semua daerah, ditambah penderitaan daerah terparah dikalikan jumlah daerah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What each policy means</source>
      <translation>Arti setiap kebijakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Policy</source>
      <translation>Kebijakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>The order to give</source>
      <translation>Perintah yang diberikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What follows</source>
      <translation>Akibatnya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Worst-off area</source>
      <translation>Daerah terparah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Who is still in need</source>
      <translation>Siapa yang masih membutuhkan bantuan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>At the end of each day.</source>
      <translation>Pada akhir setiap hari.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Each day under each policy is proven to be within {percent:.2f} % of the best, given what is known that morning. A smaller difference may be only better searching.</source>
      <translation>Setiap hari pada setiap kebijakan terbukti berselisih paling banyak {percent:.2f} % dari yang terbaik, berdasarkan informasi yang diketahui pagi itu. Perbedaan yang lebih kecil mungkin hanya akibat pencarian yang lebih baik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What coordination is worth</source>
      <translation>Manfaat koordinasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Within sub-regions</source>
      <translation>Di dalam subwilayah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Across sub-regions</source>
      <translation>Lintas subwilayah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Shared vehicles and sites</source>
      <translation>Kendaraan dan lokasi bersama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Every day</source>
      <translation>Setiap hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Growing periods</source>
      <translation>Periode yang makin panjang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Four points</source>
      <translation>Empat titik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Affected areas</source>
      <translation>Daerah terdampak</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Points, polygons, or a table with longitude and latitude. With injured (all since the disaster), uninjured and region. Optionally stock and once_had, the daily and one-off goods there at the start.</source>
      <translation>Titik, poligon, atau tabel dengan bujur dan lintang. Dengan injured (semua korban luka sejak bencana), uninjured, dan region. Opsional: stock dan once_had, yaitu barang harian dan barang sekali beri yang ada di sana pada awalnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Depots and medical sites</source>
      <translation>Depo dan lokasi medis</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>With region; depot and medical (each existing, candidate or empty); and patients a day. Optionally shared (may take the other role too) and max_depots for its region.</source>
      <translation>Dengan region; depot dan medical (masing-masing existing, candidate, atau kosong); serta patients (pasien per hari). Opsional: shared (boleh merangkap peran yang lain) dan max_depots untuk wilayahnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Types of vehicle</source>
      <translation>Jenis kendaraan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A table of type, role (relief or evacuation), and the goods and people of one trip.</source>
      <translation>Tabel berisi type, role (relief atau evacuation), serta goods (barang) dan people (orang) dalam satu perjalanan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Arrivals and departures</source>
      <translation>Kedatangan dan kepergian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A table of day (from 1), type (of vehicle, or medical team) and count (negative leaves). Optionally region, patients (a day, of a team) and site_id.</source>
      <translation>Tabel berisi day (mulai dari 1), type (jenis kendaraan, atau medical team), dan count (negatif berarti pergi). Opsional: region, patients (per hari, untuk satu tim), dan site_id.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Last day to plan</source>
      <translation>Hari terakhir yang direncanakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The first day of the response is 1.</source>
      <translation>Hari pertama tanggap darurat adalah 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Goods a person needs each day</source>
      <translation>Barang yang dibutuhkan satu orang setiap hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>In the unit of the vehicles' goods. 0 for none.</source>
      <translation>Dalam satuan goods pada kendaraan. 0 jika tidak ada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Goods a person needs once</source>
      <translation>Barang yang dibutuhkan satu orang sekali saja</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Such as tents and blankets, in the same unit.</source>
      <translation>Misalnya tenda dan selimut, dalam satuan yang sama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>New depots a sub-region</source>
      <translation>Depo baru per subwilayah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Over the whole response. Policies 1 and 2 pool them.</source>
      <translation>Selama seluruh masa tanggap darurat. Kebijakan 1 dan 2 menggabungkan jatah ini.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Working hours a day</source>
      <translation>Jam kerja per hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Of each vehicle.</source>
      <translation>Untuk setiap kendaraan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>First day to plan</source>
      <translation>Hari pertama yang direncanakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The days before it are taken from the next three layers.</source>
      <translation>Hari-hari sebelumnya diambil dari tiga layer berikut.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Flows so far</source>
      <translation>Aliran sejauh ini</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FLOWS, corrected to what really happened.</source>
      <translation>FLOWS sebelumnya, yang dikoreksi sesuai kenyataan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Facilities so far</source>
      <translation>Fasilitas sejauh ini</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FACILITIES. They stay open.</source>
      <translation>FACILITIES sebelumnya. Semuanya tetap buka.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Fleet so far</source>
      <translation>Armada sejauh ini</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FLEET, which says where the vehicles were yesterday.</source>
      <translation>FLEET sebelumnya, yang menunjukkan di mana kendaraan berada kemarin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Loading or unloading (minutes)</source>
      <translation>Memuat atau membongkar (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Added to each leg of a trip.</source>
      <translation>Ditambahkan ke setiap etape perjalanan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering of waiting injured</source>
      <translation>Penderitaan korban luka yang menunggu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A person and a day, times the number of the day.</source>
      <translation>Per orang per hari, dikalikan nomor urut hari.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering without daily goods</source>
      <translation>Penderitaan tanpa barang harian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A person and a day.</source>
      <translation>Per orang per hari.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering without one-off goods</source>
      <translation>Penderitaan tanpa barang sekali beri</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Looking ahead</source>
      <translation>Tinjauan ke depan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>How the days after the one being planned are merged.</source>
      <translation>Cara menggabungkan hari-hari setelah hari yang sedang direncanakan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Id of an area</source>
      <translation>Id daerah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Name of an area</source>
      <translation>Nama daerah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Nobody is injured</source>
      <translation>Tidak ada korban luka</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>All {waiting:,.0f} injured are evacuated by day {day}</source>
      <translation>Seluruh {waiting:,.0f} korban luka dievakuasi paling lambat hari ke-{day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{waiting:,.0f} of the {total:,.0f} injured are still waiting after day {day}</source>
      <translation>{waiting:,.0f} dari {total:,.0f} korban luka masih menunggu setelah hari ke-{day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{people}, and {short:,.0f} people are still short of goods on day {day}.</source>
      <translation>{people}, dan {short:,.0f} orang masih kekurangan barang pada hari ke-{day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{people}, and nobody is short of goods from day {day} on.</source>
      <translation>{people}, dan tidak ada yang kekurangan barang mulai hari ke-{day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Each day's plan is proven to be within {percent:.2f} % of the best, given what is known that morning. The days together are not proven the best.</source>
      <translation>Rencana setiap hari terbukti berselisih paling banyak {percent:.2f} % dari yang terbaik, berdasarkan informasi yang diketahui pagi itu. Rangkaian semua hari tidak terbukti sebagai yang terbaik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} daily goods</source>
      <translation>{sent} dari {planned} barang harian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} one-off goods</source>
      <translation>{sent} dari {planned} barang sekali beri</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} patients</source>
      <translation>{sent} dari {planned} pasien</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Nothing is carried on day {day}.</source>
      <translation>Tidak ada yang diangkut pada hari ke-{day}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>The plan treats a vehicle's time as divisible. In {count:,} whole trips, day {day} carries {names} planned.</source>
      <extracomment>Singular: The plan treats a vehicle's time as divisible. In {count:,} whole trip, day {day} carries {names} planned.</extracomment>
      <translation>
        <numerusform>Rencana menganggap waktu kendaraan dapat dibagi-bagi. Dalam {count:,} perjalanan utuh, pada hari ke-{day} terangkut {names} yang direncanakan.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Time was too short to look ahead in full on these days: {days}. A longer TIME_LIMIT may give a better plan.</source>
      <translation>Waktu tidak cukup untuk melihat ke depan sepenuhnya pada hari-hari ini: {days}. TIME_LIMIT yang lebih lama dapat memberikan rencana yang lebih baik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Vehicles stand idle at these closed sites, with no way to an open one: {names}.</source>
      <translation>Kendaraan menganggur di lokasi tutup berikut, tanpa jalur ke lokasi yang buka: {names}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>No site can take a medical team, so {count:,} teams are idle. Add a candidate.</source>
      <extracomment>Singular: No site can take a medical team, so {count:,} team is idle. Add a candidate.</extracomment>
      <translation>
        <numerusform>Tidak ada lokasi yang dapat menerima tim medis, sehingga {count:,} tim menganggur. Tambahkan calon lokasi (candidate).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas are cut off: no vehicle can get there and back in a working day: {names}.</source>
      <translation>Daerah berikut terisolasi: tidak ada kendaraan yang dapat pergi ke sana dan kembali dalam satu hari kerja: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas get no goods, since no open depot can serve them: {names}.</source>
      <translation>Daerah berikut tidak mendapat barang, karena tidak ada depo buka yang dapat melayaninya: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas have injured people and no medical site within a day's round trip: {names}.</source>
      <translation>Daerah berikut memiliki korban luka, tetapi tidak ada lokasi medis yang dapat ditempuh pergi-pulang dalam sehari: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no medical site on these days: {days}.</source>
      <translation>Tidak ada lokasi medis pada hari-hari ini: {days}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no vehicle at work for the injured on these days: {days}.</source>
      <translation>Tidak ada kendaraan yang beroperasi untuk korban luka pada hari-hari ini: {days}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no vehicle at work for goods on these days: {days}.</source>
      <translation>Tidak ada kendaraan yang beroperasi untuk barang pada hari-hari ini: {days}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>ARRIVALS names no region for "{kind}" on day {day}, so the plan chooses one, where they stay.</source>
      <translation>ARRIVALS tidak menyebut wilayah untuk "{kind}" pada hari ke-{day}, sehingga rencana memilih satu wilayah, dan mereka tetap di sana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>ARRIVALS has more of "{kind}" on day {day} leave "{region}" than have come there, so the rest leave from elsewhere.</source>
      <translation>Menurut ARRIVALS, "{kind}" yang meninggalkan "{region}" pada hari ke-{day} lebih banyak daripada yang sudah datang ke sana, sehingga sisanya pergi dari wilayah lain.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>The sub-region "{name}" has no relief vehicle at work on these days: {names}.</source>
      <translation>Subwilayah "{name}" tidak memiliki kendaraan bantuan yang beroperasi pada hari-hari ini: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>{name} has no effect while START_DAY is 1.</source>
      <translation>{name} tidak berpengaruh selama START_DAY bernilai 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>DONE has goods from these sites, but OPENED does not list them as depots, so they do not count as open: {names}.</source>
      <translation>DONE memuat barang dari lokasi berikut, tetapi OPENED tidak mencantumkannya sebagai depo, sehingga lokasi itu tidak dianggap buka: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>Enter what was really carried, or 0.</source>
      <translation>Masukkan jumlah yang benar-benar diangkut, atau 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>DONE has no rows for these days, so nothing counts as delivered or evacuated on them: {names}.</source>
      <translation>DONE tidak memiliki baris untuk hari-hari ini, sehingga dianggap tidak ada yang dikirim atau dievakuasi pada hari itu: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>OPENED does not say where the medical teams that came on these days work, so they are placed afresh: {names}.</source>
      <translation>OPENED tidak menyebutkan di mana tim medis yang datang pada hari-hari ini bekerja, sehingga tim itu ditempatkan ulang: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>PLACED has {placed:,} of the type "{name}" on day {day}, but ARRIVALS has only {come:,} there by then. Correct one of the two tables.</source>
      <translation>PLACED memuat {placed:,} unit jenis "{name}" pada hari ke-{day}, tetapi menurut ARRIVALS baru ada {come:,} di sana saat itu. Perbaiki salah satu dari kedua tabel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>PLACED does not say where {number:,} of the type "{name}" were on day {day}, so they start from wherever they are needed.</source>
      <translation>PLACED tidak menyebutkan di mana {number:,} unit jenis "{name}" berada pada hari ke-{day}, sehingga unit itu mulai dari tempat mana pun yang membutuhkannya.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>{count:,} values are for patients whom no medical team in ARRIVALS takes</source>
      <extracomment>Singular: {count:,} value is for patients whom no medical team in ARRIVALS takes</extracomment>
      <translation>
        <numerusform>{count:,} nilai menyebut jumlah pasien yang tidak cocok dengan tim medis mana pun di ARRIVALS</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>Keep a row for each team, with the same patients in both tables.</source>
      <translation>Sediakan satu baris untuk setiap tim, dengan nilai patients yang sama di kedua tabel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>START_DAY ({start}) is after DAYS ({days}), the last day to plan. Raise DAYS.</source>
      <translation>START_DAY ({start}) jatuh setelah DAYS ({days}), hari terakhir yang direncanakan. Naikkan DAYS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Give fewer sites, or merge areas.</source>
      <translation>Kurangi lokasi, atau gabungkan daerah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>DONE evacuates more people from these areas than "injured", which must count all since the disaster: {names}.</source>
      <translation>DONE mengevakuasi lebih banyak orang dari daerah berikut daripada nilai "injured", yang harus mencakup semua korban luka sejak bencana: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Each vehicle works {hours:g} hours a day, and each leg of a trip takes {handling:g} minutes more than the drive. Depots never run out of goods.</source>
      <translation>Setiap kendaraan bekerja {hours:g} jam sehari, dan setiap etape perjalanan memakan waktu {handling:g} menit di luar waktu berkendara. Depo tidak pernah kehabisan barang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>A person needs {daily:g} of goods a day and {once:g} once. A day counts as suffering of {no_daily:g} without daily goods; and of {no_once:g} without one-off goods and {wait:g} for waiting injured, both times the number of the day.</source>
      <translation>Satu orang membutuhkan barang sebanyak {daily:g} per hari dan {once:g} sekali saja. Satu hari dihitung sebagai penderitaan sebesar {no_daily:g} jika tanpa barang harian; serta sebesar {no_once:g} jika tanpa barang sekali beri dan {wait:g} bagi korban luka yang menunggu, yang keduanya dikalikan nomor urut hari.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Each day is planned knowing only the arrivals and departures up to that day.</source>
      <translation>Setiap hari direncanakan hanya dengan mengetahui kedatangan dan kepergian sampai hari itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Relief and evacuation, day by day</source>
      <translation>Bantuan dan evakuasi, hari demi hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Injured people waiting</source>
      <translation>Korban luka yang menunggu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>People without their daily goods</source>
      <translation>Orang tanpa barang harian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>People without their one-off goods</source>
      <translation>Orang tanpa barang sekali beri</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Goods</source>
      <translation>Barang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients</source>
      <translation>Pasien</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day {day}</source>
      <translation>Hari ke-{day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Areas are shown as they stand at the end of the day.</source>
      <translation>Daerah ditampilkan menurut keadaannya pada akhir hari.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>The days before day {day} are as they happened.</source>
      <translation>Hari-hari sebelum hari ke-{day} sesuai dengan yang telah terjadi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>The worst-off areas</source>
      <translation>Daerah-daerah terparah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Area</source>
      <translation>Daerah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days waited injured</source>
      <translation>Hari korban luka menunggu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days without daily goods</source>
      <translation>Hari tanpa barang harian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days without one-off goods</source>
      <translation>Hari tanpa barang sekali beri</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Injured at the end</source>
      <translation>Korban luka di akhir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days are added up over all the people of the area.</source>
      <translation>Hari dijumlahkan untuk semua orang di daerah itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>New depot</source>
      <translation>Depo baru</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Existing depot</source>
      <translation>Depo yang sudah ada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Medical team</source>
      <translation>Tim medis</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Existing medical site</source>
      <translation>Lokasi medis yang sudah ada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>What</source>
      <translation>Jenis fasilitas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>From day</source>
      <translation>Dari hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>To day</source>
      <translation>Sampai hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients a day</source>
      <translation>Pasien per hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day by day</source>
      <translation>Hari demi hari</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Daily goods</source>
      <translation>Barang harian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>One-off goods</source>
      <translation>Barang sekali beri</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Evacuated</source>
      <translation>Dievakuasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Proven within (%)</source>
      <translation>Selisih terbukti paling banyak (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Vehicles to move on day {day}</source>
      <translation>Kendaraan yang dipindahkan pada hari ke-{day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Type</source>
      <translation>Jenis</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>They start their trips when they get there.</source>
      <translation>Kendaraan ini memulai perjalanannya setelah tiba di sana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day {day} in whole trips</source>
      <translation>Hari ke-{day} dalam perjalanan utuh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Planned</source>
      <translation>Direncanakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>In whole trips</source>
      <translation>Dalam perjalanan utuh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Lost to rounding</source>
      <translation>Hilang karena pembulatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>{sentence} Enter what was really carried before planning the next day.</source>
      <translation>{sentence} Masukkan jumlah yang benar-benar diangkut sebelum merencanakan hari berikutnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Trips from {site}</source>
      <translation>Perjalanan dari {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Back</source>
      <translation>Kembali</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients go to</source>
      <translation>Pasien dibawa ke</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Hours and minutes from the start of the working day.</source>
      <translation>Jam dan menit sejak awal hari kerja.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Depot</source>
      <translation>Depo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Medical site</source>
      <translation>Lokasi medis</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Short of goods</source>
      <translation>Kekurangan barang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Injured are waiting</source>
      <translation>Korban luka menunggu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>"{layer}" names no region, so everything is one sub-region.</source>
      <translation>"{layer}" tidak menyebut wilayah (region), sehingga semuanya menjadi satu subwilayah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Name every area's sub-region.</source>
      <translation>Isi subwilayah setiap daerah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These regions of "{layer}" have no area in "{other_layer}", so check their spelling: {names}.</source>
      <translation>Wilayah berikut di "{layer}" tidak memiliki daerah di "{other_layer}", jadi periksa ejaannya: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Layer "{layer}" has no depot and no medical site. Enter existing or candidate in the fields "depot" and "medical".</source>
      <translation>Layer "{layer}" tidak memiliki depo maupun lokasi medis. Masukkan existing atau candidate di kolom "depot" dan "medical".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Sites that are neither a depot nor a medical site</source>
      <translation>Lokasi yang bukan depo dan bukan lokasi medis</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These medical sites have no "patients", so they take any number: {names}.</source>
      <translation>Lokasi medis berikut tidak memiliki nilai "patients", sehingga menerima pasien tanpa batas: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>The field "patients" counts only at an existing medical site. These take as many as the medical teams sent to them: {names}.</source>
      <translation>Kolom "patients" hanya berlaku di lokasi medis yang sudah ada. Lokasi berikut menerima pasien sebanyak kemampuan tim medis yang dikirim ke sana: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Count whole depots.</source>
      <translation>Hitung depo dalam bilangan bulat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Name the site's region, or leave max_depots empty.</source>
      <translation>Isi region lokasi itu, atau kosongkan max_depots.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are for no region</source>
      <extracomment>Singular: {count:,} value is for no region</extracomment>
      <translation>
        <numerusform>{count:,} nilai tidak terkait dengan wilayah mana pun</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are at odds within a region</source>
      <extracomment>Singular: {count:,} value is at odds within a region</extracomment>
      <translation>
        <numerusform>{count:,} nilai bertentangan dalam satu wilayah</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Give a region one number.</source>
      <translation>Beri satu wilayah satu angka saja.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>List each type once, and keep "{medical_team}" for ARRIVALS.</source>
      <translation>Cantumkan setiap jenis sekali saja, dan gunakan "{medical_team}" hanya untuk ARRIVALS.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are empty or zero</source>
      <extracomment>Singular: {count:,} value is empty or zero</extracomment>
      <translation>
        <numerusform>{count:,} nilai kosong atau nol</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Enter what the vehicle carries on one trip.</source>
      <translation>Masukkan jumlah yang diangkut kendaraan dalam satu perjalanan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These types of vehicle carry no goods: {names}.</source>
      <translation>Jenis kendaraan berikut tidak mengangkut barang: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These types of vehicle carry no people: {names}.</source>
      <translation>Jenis kendaraan berikut tidak mengangkut orang: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Count whole people.</source>
      <translation>Hitung orang dalam bilangan bulat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>other roads</source>
      <translation>jalan lainnya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>ferry</source>
      <translation>feri</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Reading the roads</source>
      <translation>Membaca jalan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>OSM_FILE has no roads around the area. Check that they are of the same place.</source>
      <translation>OSM_FILE tidak memiliki jalan di sekitar area itu. Pastikan keduanya mencakup tempat yang sama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>AREA and EXTENT are given at once. Keep one of them.</source>
      <translation>AREA dan EXTENT diberikan sekaligus. Gunakan salah satunya saja.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>The area is empty or not on Earth. AREA needs features; EXTENT needs its CRS, as in "-51.3,-51.1,-30.1,-30.0 [EPSG:4326]" (west, east, south, north).</source>
      <translation>Area kosong atau tidak berada di Bumi. AREA harus memiliki fitur; EXTENT harus disertai CRS-nya, seperti "-51.3,-51.1,-30.1,-30.0 [EPSG:4326]" (barat, timur, selatan, utara).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Other roads</source>
      <translation>Jalan lainnya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Main roads</source>
      <translation>Jalan utama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>The network has {km} km of road in {number:,} lines, of which {bridges:,} are bridges.</source>
      <translation>Jaringan ini memiliki {km} km jalan dalam {number:,} garis, {bridges:,} di antaranya jembatan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Length by class</source>
      <translation>Panjang per kelas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Speeds</source>
      <translation>Kecepatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Class</source>
      <translation>Kelas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Average speed (km/h)</source>
      <translation>Kecepatan rata-rata (km/jam)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{name} has no effect without DESTINATIONS.</source>
      <translation>{name} tidak berpengaruh tanpa DESTINATIONS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Work through the origins in batches.</source>
      <translation>Kerjakan tempat asal secara bertahap, per kelompok.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{missing:,} of {total:,} pairs are unreachable or over {max_minutes:g} minutes, and their times are empty.</source>
      <translation>{missing:,} dari {total:,} pasangan tidak terjangkau atau lebih dari {max_minutes:g} menit, dan waktunya dikosongkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{missing:,} of {total:,} pairs are unreachable, and their times are empty.</source>
      <translation>{missing:,} dari {total:,} pasangan tidak terjangkau, dan waktunya dikosongkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>These places of "{layer}" reach no destination: {names}.</source>
      <translation>Tempat berikut di "{layer}" tidak dapat menjangkau tujuan mana pun: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>These places of "{layer}" are reached from no origin: {names}.</source>
      <translation>Tempat berikut di "{layer}" tidak terjangkau dari asal mana pun: {names}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{number:,} of {count:,} trips can be made within {minutes:g} minutes</source>
      <extracomment>Singular: {number:,} of {count:,} trip can be made within {minutes:g} minutes</extracomment>
      <translation>
        <numerusform>{number:,} dari {count:,} perjalanan dapat ditempuh dalam {minutes:g} menit</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{number:,} of {count:,} trips can be made</source>
      <extracomment>Singular: {number:,} of {count:,} trip can be made</extracomment>
      <translation>
        <numerusform>{number:,} dari {count:,} perjalanan dapat ditempuh</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{answer}, in {minutes} minutes on average and {most} at most</source>
      <translation>{answer}, dengan rata-rata {minutes} menit dan paling lama {most} menit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Destination</source>
      <translation>Tujuan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Origin</source>
      <translation>Asal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>No trip possible</source>
      <translation>Tidak dapat ditempuh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Travel times</source>
      <translation>Waktu tempuh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Trips by length</source>
      <translation>Perjalanan menurut lamanya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Origins</source>
      <translation>Tempat asal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Destinations reached</source>
      <translation>Tujuan yang terjangkau</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Nearest (min)</source>
      <translation>Terdekat (mnt)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Average (min)</source>
      <translation>Rata-rata (mnt)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Farthest (min)</source>
      <translation>Terjauh (mnt)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Making the district</source>
      <translation>Membuat distrik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>"{folder}" already has {names} with other contents, which would be lost. Choose an empty folder.</source>
      <translation>"{folder}" sudah berisi {names} dengan isi yang berbeda, yang akan hilang. Pilih folder kosong.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Lower Teluvan (fictional)</source>
      <translation>Teluvan Hilir (fiktif)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>FOLDER: "{folder}" cannot be written ({error}). Choose another.</source>
      <translation>FOLDER: "{folder}" tidak dapat ditulisi ({error}). Pilih folder lain.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Open "{project}" in QGIS.</source>
      <translation>Buka "{project}" di QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Travel times before the flood</source>
      <translation>Waktu tempuh sebelum banjir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Broken bridges</source>
      <translation>Jembatan rusak</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Unsafe ground</source>
      <translation>Lahan tidak aman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Mud (slows traffic)</source>
      <translation>Lumpur (memperlambat lalu lintas)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Flood</source>
      <translation>Banjir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>River and sea</source>
      <translation>Sungai dan laut</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Depots with stock and teams</source>
      <translation>Depo dengan stok dan tim</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Stock as a table</source>
      <translation>Stok dalam bentuk tabel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Needs for supplies</source>
      <translation>Kebutuhan pasokan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Sizes of warehouse</source>
      <translation>Ukuran gudang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: nodes</source>
      <translation>Rantai: simpul</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: tiers</source>
      <translation>Rantai: tingkatan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: items</source>
      <translation>Rantai: item</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: supplies</source>
      <translation>Rantai: pasokan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: needs</source>
      <translation>Rantai: kebutuhan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: modes</source>
      <translation>Rantai: moda</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: fleet</source>
      <translation>Rantai: armada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/field_list.py" />
      <source>A list from the field</source>
      <translation>Daftar dari lapangan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: areas</source>
      <translation>Tanggap darurat: daerah</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: sites</source>
      <translation>Tanggap darurat: lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: vehicles</source>
      <translation>Tanggap darurat: kendaraan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: arrivals</source>
      <translation>Tanggap darurat: kedatangan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/road_damage.py" />
      <source>Road damage, with days of work</source>
      <translation>Kerusakan jalan, dengan hari kerja</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/road_damage.py" />
      <source>Health posts that are working</source>
      <translation>Pos kesehatan yang berfungsi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/scenarios.py" />
      <source>Damage scenarios</source>
      <translation>Skenario kerusakan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: needs</source>
      <translation>Rencana stok: kebutuhan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: sites</source>
      <translation>Rencana stok: lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: items</source>
      <translation>Rencana stok: item</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: vehicles</source>
      <translation>Rencana stok: kendaraan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/wet_season.py" />
      <source>Wet-season speeds</source>
      <translation>Kecepatan musim hujan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Create sample data</source>
      <translation>Buat data contoh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>example, demo, template, tutorial</source>
      <translation>contoh, demo, templat, tutorial</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Writes a fictional flooded district, with a QGIS project that shows it.</source>
      <translation>Menulis data distrik fiktif yang terkena banjir, beserta proyek QGIS yang menampilkannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>It has every input that the other algorithms take, so its files also serve as templates for your own. Files that you have edited are never overwritten.</source>
      <translation>Data ini memuat semua masukan yang dipakai algoritma lain, sehingga berkasnya juga dapat menjadi templat untuk data Anda. Berkas yang sudah Anda sunting tidak pernah ditimpa.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Folder</source>
      <translation>Folder</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>It is made if it does not exist.</source>
      <translation>Dibuat jika belum ada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>QGIS project</source>
      <translation>Proyek QGIS</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>no way to any centre</source>
      <translation>tidak ada jalur ke pusat mana pun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>no room</source>
      <translation>daya tampung tidak cukup</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{title} in the scenario "{scenario}"</source>
      <translation>{title} dalam skenario "{scenario}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{count} centres were asked for, but only {usable_sites} of the {total} sites can be used, so all of those open.</source>
      <translation>{count} pusat diminta, tetapi hanya {usable_sites} dari {total} lokasi yang dapat dipakai, sehingga semua yang dapat dipakai itu dibuka.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{not_served} ({cause}): {number:,} of {total:,} communities, with a weight of {weight}: {names}.</source>
      <translation>{not_served} ({cause}): {number:,} dari {total:,} permukiman, dengan bobot {weight}: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Not served</source>
      <translation>Tidak terlayani</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Among plans with this longest trip, the total time is the least found, not proven the least.</source>
      <translation>Di antara rencana dengan perjalanan terlama ini, total waktunya adalah yang terkecil yang ditemukan, tetapi tidak terbukti sebagai yang terkecil.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>These communities are in the scenario "{scenario}" in pockets with no road to the rest, each with under {percent:g} % of the weight (MIN_POCKET), so they get no new centre: {names}.</source>
      <translation>Dalam skenario "{scenario}", permukiman berikut berada di kantong tanpa jalan ke wilayah lain, dengan bobot setiap kantong di bawah {percent:g} % dari seluruh bobot (MIN_POCKET), sehingga tidak mendapat pusat baru: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>These communities are in pockets with no road to the rest, each with under {percent:g} % of the weight (MIN_POCKET), so they get no new centre: {names}.</source>
      <translation>Permukiman berikut berada di kantong tanpa jalan ke wilayah lain, dengan bobot setiap kantong di bawah {percent:g} % dari seluruh bobot (MIN_POCKET), sehingga tidak mendapat pusat baru: {names}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Each needs {count:,} centres (BACKUP) within {minutes:g} minutes.</source>
      <extracomment>Singular: Each needs a centre within {minutes:g} minutes.</extracomment>
      <translation>
        <numerusform>Masing-masing memerlukan {count:,} pusat (BACKUP) dalam jangkauan {minutes:g} menit.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>The centres hold {held} of the {needed} in all.</source>
      <translation>Semua pusat menampung {held} dari total kebutuhan {needed}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>The heaviest ({heaviest}) is larger than any site ({largest}); SPLIT would share it.</source>
      <translation>Bobot terbesar ({heaviest}) melebihi kapasitas lokasi mana pun ({largest}); SPLIT akan membaginya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>MIN_COUNT ({least}) is above MAX_COUNT ({most}). Swap them.</source>
      <translation>MIN_COUNT ({least}) lebih besar dari MAX_COUNT ({most}). Tukar keduanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>GOAL 3 (fewest centres) chooses the count itself, so there are no counts to compare. Use goal 2 to see how many people each count reaches, or run Locate centres.</source>
      <translation>GOAL 3 (pusat paling sedikit) menentukan sendiri jumlahnya, sehingga tidak ada jumlah yang dapat dibandingkan. Gunakan sasaran 2 untuk melihat berapa penduduk yang terjangkau pada setiap jumlah, atau jalankan "Tentukan lokasi pusat".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve starts at {existing} centres, not {least}, because that many exist.</source>
      <translation>Kurva dimulai dari {existing} pusat, bukan {least}, karena sebanyak itulah yang sudah ada.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Placing {count:,} centres</source>
      <extracomment>Singular: Placing {count:,} centre</extracomment>
      <translation>
        <numerusform>Menempatkan {count:,} pusat</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve stops at {number} centres. {error}</source>
      <translation>Kurva berhenti pada {number} pusat. {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve stops at {usable_sites} centres, not {most}: only that many sites can be used.</source>
      <translation>Kurva berhenti pada {usable_sites} pusat, bukan {most}: hanya sebanyak itu lokasi yang dapat dipakai.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{count:,} centres</source>
      <extracomment>Singular: {count:,} centre</extracomment>
      <translation>
        <numerusform>{count:,} pusat</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Average trip (minutes)</source>
      <translation>Rata-rata perjalanan (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Longest trip (minutes)</source>
      <translation>Perjalanan terlama (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Not served: {unit}</source>
      <translation>Tidak terlayani: {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Expected attendance</source>
      <translation>Perkiraan kehadiran</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>best</source>
      <translation>terbaik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>within {gap:.2f} %</source>
      <translation>selisih paling banyak {gap:.2f} %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>not proven</source>
      <translation>tidak terbukti</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Every plan is proven the best for its number of centres (to within 0.01 %).</source>
      <translation>Setiap rencana terbukti sebagai yang terbaik untuk jumlah pusatnya (dengan toleransi 0.01 %).</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The least certain plan is that of {count:,} centres. {sentence}</source>
      <extracomment>Singular: The least certain plan is that of {count:,} centre. {sentence}</extracomment>
      <translation>
        <numerusform>Rencana yang paling tidak pasti adalah rencana dengan {count:,} pusat. {sentence}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>How many centres are needed</source>
      <translation>Berapa pusat yang diperlukan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>What each further centre buys</source>
      <translation>Manfaat setiap tambahan pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The plans</source>
      <translation>Daftar rencana</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Proven</source>
      <translation>Terbukti</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The plan with {count:,} centres</source>
      <extracomment>Singular: The plan with {count:,} centre</extracomment>
      <translation>
        <numerusform>Rencana dengan {count:,} pusat</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>By district, with {count:,} centres</source>
      <extracomment>Singular: By district, with {count:,} centre</extracomment>
      <translation>
        <numerusform>Per distrik, dengan {count:,} pusat</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the weight left unserved</source>
      <translation>bobot yang tidak terlayani</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the expected attendance</source>
      <translation>perkiraan kehadiran</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the longest trip in minutes</source>
      <translation>perjalanan terlama dalam menit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the average trip in minutes</source>
      <translation>rata-rata perjalanan dalam menit</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>With {count:,} centres, {subject} is {first}.</source>
      <extracomment>Singular: With {count:,} centre, {subject} is {first}.</extracomment>
      <translation>
        <numerusform>Dengan {count:,} pusat, {subject} adalah {first}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Going from {first} to {last} centres takes {subject} from {before} to {after}</source>
      <translation>Penambahan dari {first} menjadi {last} pusat mengubah {subject} dari {before} menjadi {after}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{sentence}, and {enough} centres already give {percent:.0f} % of that gain</source>
      <translation>{sentence}, dan {enough} pusat sudah memberikan {percent:.0f} % dari manfaat itu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{sentence}; with fewer than {first}, more people go unserved</source>
      <translation>{sentence}; dengan kurang dari {first} pusat, lebih banyak penduduk tidak terlayani</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Least total travel time</source>
      <translation>Total waktu tempuh terkecil</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Shortest longest trip</source>
      <translation>Perjalanan terlama sesingkat mungkin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Most people within the longest trip</source>
      <translation>Penduduk terbanyak dalam batas perjalanan terlama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Fewest centres that reach everyone</source>
      <translation>Pusat paling sedikit yang menjangkau semua</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Most attendance (falls with travel time)</source>
      <translation>Kehadiran terbanyak (menurun seiring waktu tempuh)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Where a centre could open. Without them, in any of the communities.</source>
      <translation>Tempat yang dapat dijadikan pusat. Jika tidak diisi, di permukiman mana pun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Goal</source>
      <translation>Sasaran</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The last three need a longest trip.</source>
      <translation>Tiga yang terakhir memerlukan batas perjalanan terlama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>A community farther than this from every centre is not served.</source>
      <translation>Permukiman yang lebih jauh dari ini ke semua pusat tidak terlayani.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Time bands of the summary (minutes)</source>
      <translation>Rentang waktu untuk ringkasan (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>From the centre to the community</source>
      <translation>Dari pusat ke permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>From the community to the centre</source>
      <translation>Dari permukiman ke pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Site is already open</source>
      <translation>Lokasi sudah buka</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Yes or no. An open site stays open, and counts among the centres.</source>
      <translation>Isi yes atau no. Lokasi yang sudah buka tetap buka, dan ikut dihitung dalam jumlah pusat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>People that a site can serve</source>
      <translation>Jumlah orang yang dapat dilayani suatu lokasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In the unit of the communities' weight. Empty is no limit.</source>
      <translation>Dalam satuan bobot permukiman. Kosong berarti tanpa batas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>A community may be shared between centres</source>
      <translation>Satu permukiman boleh dibagi ke beberapa pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Only with capacities.</source>
      <translation>Hanya jika ada kapasitas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Centres that must reach each community</source>
      <translation>Jumlah pusat yang harus menjangkau setiap permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Only for the goals of most people and fewest centres.</source>
      <translation>Hanya untuk sasaran penduduk terbanyak dan pusat paling sedikit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Least distance between centres (km)</source>
      <translation>Jarak minimum antarpusat (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In a straight line. Two existing centres may be closer.</source>
      <translation>Menurut garis lurus. Dua pusat yang sudah ada boleh lebih dekat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Smallest cut-off pocket to get a centre (% of people)</source>
      <translation>Kantong terisolasi terkecil yang mendapat pusat (% penduduk)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>So that cut-off hamlets do not use up the centres. They are reported.</source>
      <translation>Agar dusun terisolasi tidak menghabiskan jatah pusat. Dusun tersebut tetap dilaporkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Damage scenario of a closure</source>
      <translation>Skenario kerusakan suatu penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>One set of centres then serves all the scenarios. A closure with no value is in every one.</source>
      <translation>Satu susunan pusat lalu melayani semua skenario. Penutupan tanpa nilai berlaku di setiap skenario.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Likelihood of a closure's scenario</source>
      <translation>Peluang skenario suatu penutupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In any unit. Without it, the scenarios are equally likely.</source>
      <translation>Dalam satuan apa saja. Jika tidak diisi, semua skenario berpeluang sama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Judge the scenarios by</source>
      <translation>Nilai skenario berdasarkan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The expected outcome</source>
      <translation>Hasil rata-rata menurut peluang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The worst outcome</source>
      <translation>Hasil terburuk</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>First for the weight left unserved, then for the goal.</source>
      <translation>Pertama untuk bobot yang tidak terlayani, lalu untuk sasaran.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>{name} has no effect without SITES.</source>
      <translation>{name} tidak berpengaruh tanpa SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A centre may open in any of the communities.</source>
      <translation>Pusat boleh dibuka di permukiman mana pun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Give fewer candidate sites as SITES.</source>
      <translation>Berikan lebih sedikit calon lokasi sebagai SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Trips run from the community to the centre.</source>
      <translation>Perjalanan berlangsung dari permukiman ke pusat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Trips run from the centre to the community.</source>
      <translation>Perjalanan berlangsung dari pusat ke permukiman.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>SCENARIO_FIELD gives {scenarios:,} scenarios, and {most:,} fit in memory with this many places and sites. Check the field, or give fewer candidate sites as SITES.</source>
      <translation>SCENARIO_FIELD menghasilkan {scenarios:,} skenario, padahal hanya {most:,} yang muat di memori dengan tempat dan lokasi sebanyak ini. Periksa kolomnya, atau berikan lebih sedikit calon lokasi sebagai SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MAX_MINUTES is needed for goal {goal} ("{title}"). Give the longest trip allowed.</source>
      <translation>MAX_MINUTES diperlukan untuk sasaran {goal} ("{title}"). Berikan perjalanan terlama yang diizinkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MAX_MINUTES must be above 0 for goal {goal} ("{title}"): it is where attendance ends.</source>
      <translation>MAX_MINUTES harus di atas 0 untuk sasaran {goal} ("{title}"): pada waktu tempuh itulah kehadiran menjadi nol.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>BACKUP has no meaning for goal {goal} ("{title}"). Set it to 1, or choose goal 2 or 3.</source>
      <translation>BACKUP tidak bermakna untuk sasaran {goal} ("{title}"). Atur menjadi 1, atau pilih sasaran 2 atau 3.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>The goal: {title}.</source>
      <translation>Sasaran: {title}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A community is served only if {count:,} centres are within {max_minutes:g} minutes.</source>
      <extracomment>Singular: A community is served only if a centre is within {max_minutes:g} minutes.</extracomment>
      <translation>
        <numerusform>Suatu permukiman terlayani hanya jika ada {count:,} pusat dalam jangkauan {max_minutes:g} menit.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>{name} has no effect without CAPACITY_FIELD.</source>
      <translation>{name} tidak berpengaruh tanpa CAPACITY_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>No centre serves more than its "{field}", and a community may be shared between centres.</source>
      <translation>Tidak ada pusat yang melayani melebihi nilai "{field}" miliknya, dan satu permukiman boleh dibagi ke beberapa pusat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>No centre serves more than its "{field}", and a community goes whole to one centre.</source>
      <translation>Tidak ada pusat yang melayani melebihi nilai "{field}" miliknya, dan satu permukiman dilayani seluruhnya oleh satu pusat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>These sites have an empty capacity, so no limit: {names}.</source>
      <translation>Kapasitas lokasi berikut kosong, sehingga tanpa batas: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MIN_SPACING_KM works for up to {most_spaced_sites:,} candidate sites, and there are {number:,}. Give fewer as SITES.</source>
      <translation>MIN_SPACING_KM berlaku untuk paling banyak {most_spaced_sites:,} calon lokasi, sedangkan yang ada {number:,}. Berikan lebih sedikit sebagai SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A new centre is at least {km:g} km, in a straight line, from any other.</source>
      <translation>Pusat baru berjarak sedikitnya {km:g} km, menurut garis lurus, dari pusat lain mana pun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>These existing centres are closer together than MIN_SPACING_KM, and stay open: {names}.</source>
      <translation>Pusat yang sudah ada berikut saling berjarak kurang dari MIN_SPACING_KM, dan tetap buka: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Where to open centres</source>
      <translation>Di mana membuka pusat</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{count:,} centres serve {served} of the {total} {who}</source>
      <extracomment>Singular: {count:,} centre serves {served} of the {total} {who}</extracomment>
      <translation>
        <numerusform>{count:,} pusat melayani {served} dari {total} {who}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{count:,} centres serve all {total} {who}</source>
      <extracomment>Singular: {count:,} centre serves all {total} {who}</extracomment>
      <translation>
        <numerusform>{count:,} pusat melayani seluruh {total} {who}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>At worst over {number} scenarios, {sentence}</source>
      <translation>Dalam keadaan terburuk dari {number} skenario, {sentence}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>On average over {number} scenarios, {sentence}</source>
      <translation>Secara rata-rata dari {number} skenario, {sentence}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, with trips of {minutes} minutes on average and {max_minutes} at most</source>
      <translation>{sentence}, dengan perjalanan rata-rata {minutes} menit dan paling lama {max_minutes} menit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, for an expected attendance of {attendance}</source>
      <translation>{sentence}, dengan perkiraan kehadiran {attendance}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, which leaves {unserved} unserved.</source>
      <translation>{sentence}, sehingga {unserved} tidak terlayani.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Centre</source>
      <translation>Pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Each centre shares its colour with its communities and routes.</source>
      <translation>Setiap pusat berwarna sama dengan permukiman dan rutenya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{site} (existing)</source>
      <translation>{site} (sudah ada)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Load</source>
      <translation>Beban</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Capacity</source>
      <translation>Kapasitas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Longest trip (min)</source>
      <translation>Perjalanan terlama (mnt)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Centres to open</source>
      <translation>Pusat yang akan dibuka</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Nearest centre</source>
      <translation>Pusat terdekat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Minutes to it</source>
      <translation>Menit ke sana</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>not served</source>
      <translation>tidak terlayani</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>How long the trips are</source>
      <translation>Lama perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Total travel (weight × minutes)</source>
      <translation>Total perjalanan (bobot × menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Weight within the longest trip</source>
      <translation>Bobot dalam batas perjalanan terlama</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Attendance</source>
      <translation>Kehadiran</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>(all)</source>
      <translation>(semua)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Scenario</source>
      <translation>Skenario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Likelihood (%)</source>
      <translation>Peluang (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Not served, had damage been ignored</source>
      <translation>Tidak terlayani, andai kerusakan diabaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Average trip then (min)</source>
      <translation>Rata-rata perjalanan andai diabaikan (mnt)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Each scenario</source>
      <translation>Setiap skenario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>How the scenarios compare</source>
      <translation>Perbandingan skenario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Centres chosen as if no scenario came</source>
      <translation>Pusat yang dipilih seolah-olah tidak ada skenario yang terjadi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have led to no other centre.</source>
      <translation>Mengabaikan kerusakan tidak akan menghasilkan pusat yang berbeda.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have opened {count:,} other centres ({names}) and left {more} more unserved.</source>
      <extracomment>Singular: Ignoring the damage would have opened {count:,} other centre ({names}) and left {more} more unserved.</extracomment>
      <translation>
        <numerusform>Andai kerusakan diabaikan, {count:,} pusat lain ({names}) akan dibuka dan yang tidak terlayani bertambah {more}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have opened {count:,} other centres ({names}) and left {more} fewer unserved.</source>
      <extracomment>Singular: Ignoring the damage would have opened {count:,} other centre ({names}) and left {more} fewer unserved.</extracomment>
      <translation>
        <numerusform>Andai kerusakan diabaikan, {count:,} pusat lain ({names}) akan dibuka dan yang tidak terlayani berkurang {more}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>The figures are each the worst of any scenario.</source>
      <translation>Setiap angka adalah yang terburuk dari semua skenario.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>The figures are the expected ones.</source>
      <translation>Angka-angka ini adalah rata-rata menurut peluang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>What ignoring the damage would have cost</source>
      <translation>Kerugian andai kerusakan diabaikan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Plan</source>
      <translation>Rencana</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect without SCENARIO_FIELD.</source>
      <translation>{name} tidak berpengaruh tanpa SCENARIO_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>SCENARIO_FIELD groups the closures, and there are none. Give CLOSURES.</source>
      <translation>SCENARIO_FIELD mengelompokkan penutupan, tetapi tidak ada penutupan. Berikan CLOSURES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Some values of "{field}" differ only in letter case, and are separate scenarios.</source>
      <translation>Sebagian nilai "{field}" hanya berbeda huruf besar-kecilnya, dan menjadi skenario terpisah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>No closure has a value in "{field}", so there is only one scenario.</source>
      <translation>Tidak ada penutupan yang memiliki nilai di "{field}", sehingga hanya ada satu skenario.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect on the fewest centres, which must do for every scenario.</source>
      <translation>{name} tidak berpengaruh pada sasaran pusat paling sedikit, yang harus memadai untuk setiap skenario.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect when RISK is the worst outcome.</source>
      <translation>{name} tidak berpengaruh jika RISK adalah hasil terburuk.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres must do for each.</source>
      <translation>Satu susunan pusat harus memadai untuk setiap skenario.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres is judged by the worst outcome.</source>
      <translation>Satu susunan pusat dinilai berdasarkan hasil terburuk.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres is judged by the expected outcome.</source>
      <translation>Satu susunan pusat dinilai berdasarkan hasil rata-rata menurut peluang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>The closures form {number:,} scenarios by "{field}", and {certain:,} of them are in every one. {judged}</source>
      <translation>Penutupan membentuk {number:,} skenario menurut "{field}", dan {certain:,} penutupan berlaku di setiap skenario. {judged}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Layer {layers}, field "{field}": the scenario "{scenario}" needs one likelihood, and has {found}. Give its closures the same value, or fill in just one.</source>
      <translation>Layer {layers}, kolom "{field}": skenario "{scenario}" memerlukan satu nilai peluang (yang ditemukan: {found}). Beri semua penutupannya nilai yang sama, atau isi satu saja.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Layer {layers}, field "{field}": every likelihood is 0. Raise one.</source>
      <translation>Layer {layers}, kolom "{field}": semua peluang bernilai 0. Naikkan salah satunya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>The likelihoods add up to {total:g}, and are scaled to 100 %.</source>
      <translation>Jumlah semua peluang adalah {total:g}, dan diskalakan menjadi 100 %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Size warehouses</source>
      <translation>Tentukan ukuran gudang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>storage, depot, capacity, level, reserve, preparedness, set cover, LP rounding</source>
      <translation>penyimpanan, depo, kapasitas, tingkat, cadangan, kesiapsiagaan, set cover, pembulatan LP</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Chooses where to build warehouses and how large, so that every district can get what it needs by a deadline, at the least cost.</source>
      <translation>Memilih di mana gudang dibangun dan seberapa besar, agar setiap distrik dapat memperoleh kebutuhannya dalam tenggat, dengan biaya terendah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Pick the districts and their need, the candidate sites, and a table of the sizes that can be built. No warehouse is built inside a flood or other closing polygon.</source>
      <translation>Pilih distrik beserta kebutuhannya, calon lokasi, dan tabel ukuran yang dapat dibangun. Tidak ada gudang yang dibangun di dalam banjir atau poligon lain yang menutup jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>By default one district is hit at a time, so neighbours may count on the same stock. For a disaster that hits them all, turn on the switch: stock then counts only once.</source>
      <translation>Secara bawaan hanya satu distrik terdampak pada satu waktu, sehingga distrik yang bertetangga boleh mengandalkan stok yang sama. Untuk bencana yang melanda semuanya, aktifkan opsinya: stok lalu hanya dihitung sekali.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Districts that cannot be covered are covered as far as possible, and named with their shortfall and nearest site.</source>
      <translation>Distrik yang tidak dapat tercakup penuh dicakup sebisa mungkin, dan disebutkan beserta kekurangannya dan lokasi terdekatnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Districts</source>
      <translation>Distrik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>In the unit of the levels' capacity.</source>
      <translation>Dalam satuan kapasitas pada tabel tingkat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Need of each district</source>
      <translation>Kebutuhan setiap distrik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>A table of level (a name), capacity and cost.</source>
      <translation>Tabel berisi level (nama tingkat), capacity, dan cost.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Only a warehouse within this many minutes of a district counts for it.</source>
      <translation>Hanya gudang dalam jangkauan sekian menit dari suatu distrik yang dihitung untuk distrik itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Deadline (minutes)</source>
      <translation>Tenggat (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>All districts are hit at once</source>
      <translation>Semua distrik terdampak sekaligus</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Stock then counts once. Otherwise one district is hit at a time.</source>
      <translation>Stok lalu hanya dihitung sekali. Jika tidak, hanya satu distrik terdampak pada satu waktu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Method</source>
      <translation>Metode</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>LP rounding, as published</source>
      <translation>Pembulatan LP, sesuai publikasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>The rounding is quick, but can cost far more than needed.</source>
      <translation>Pembulatan ini cepat, tetapi biayanya bisa jauh lebih besar daripada yang diperlukan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Id of a district</source>
      <translation>Id distrik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Name of a district</source>
      <translation>Nama distrik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Warehouses</source>
      <translation>Gudang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>The sites built on: site_id, level, capacity, fixed_cost, and places in reach.</source>
      <translation>Lokasi yang dibangun: site_id, level, capacity, fixed_cost, dan places (tempat dalam jangkauan).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Each district: demand_id, need, in_reach (capacity within the deadline), covered, shortfall, status, and near_id and near_min of the nearest usable site.</source>
      <translation>Setiap distrik: demand_id, need, in_reach (kapasitas yang terjangkau dalam tenggat), covered, shortfall, status, serta near_id dan near_min untuk lokasi terdekat yang dapat dipakai.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Where each district would draw from: site_id, demand_id, quantity, minutes, km.</source>
      <translation>Dari mana setiap distrik akan dipasok: site_id, demand_id, quantity, minutes, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Shortfall of all districts</source>
      <translation>Kekurangan semua distrik</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Needs nothing</source>
      <translation>Tidak membutuhkan apa pun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>All of the need</source>
      <translation>Seluruh kebutuhan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Half or more</source>
      <translation>Separuh atau lebih</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Under half</source>
      <translation>Kurang dari separuh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} for centres and stock</source>
      <translation>+{extra} untuk pusat dan stok</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} for trips</source>
      <translation>+{extra} untuk perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} in each fleet</source>
      <translation>+{extra} di setiap armada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No way there and back from any usable site</source>
      <translation>Tidak ada jalur pergi-pulang dari lokasi mana pun yang dapat dipakai</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No vehicles at the sites that have a way there</source>
      <translation>Tidak ada kendaraan di lokasi yang memiliki jalur ke sana</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>One unit of "{item}" fits no vehicle that could bring it</source>
      <translation>Satu unit "{item}" tidak muat di kendaraan mana pun yang dapat mengantarnya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Beyond the response time of "{item}" (max_min)</source>
      <translation>Di luar waktu tanggap "{item}" (max_min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No trip there and back fits a working day (work_min)</source>
      <translation>Tidak ada perjalanan pergi-pulang yang dapat selesai dalam satu hari kerja (work_min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No community needs anything, so no centre opens and no trip is made.</source>
      <translation>Tidak ada permukiman yang membutuhkan apa pun, sehingga tidak ada pusat yang dibuka dan tidak ada perjalanan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Nothing can be delivered, so no centre opens.</source>
      <translation>Tidak ada yang dapat dikirim, sehingga tidak ada pusat yang dibuka.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>With {centres} and {trips} by {vehicles}, the average community gets {percent} of what it needs.</source>
      <translation>Dengan {centres} dan {trips} oleh {vehicles}, permukiman rata-rata mendapat {percent} dari kebutuhannya.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} trips</source>
      <extracomment>Singular: {count:,} trip</extracomment>
      <translation>
        <numerusform>{count:,} perjalanan</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} vehicles</source>
      <extracomment>Singular: {count:,} vehicle</extracomment>
      <translation>
        <numerusform>{count:,} kendaraan</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{sentence} {count:,} communities get nothing.</source>
      <extracomment>Singular: {sentence} {count:,} community gets nothing.</extracomment>
      <translation>
        <numerusform>{sentence} {count:,} permukiman tidak mendapat apa pun.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{sentence} {name} gets least, {percent}.</source>
      <translation>{sentence} {name} mendapat paling sedikit, yaitu {percent}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>It is not proven that the worst-served community can get no more. Among the plans that give it as much, this one is proven to be within {percent:.2f} % of the best.</source>
      <translation>Tidak terbukti bahwa permukiman yang paling sedikit terlayani tidak dapat memperoleh lebih banyak. Di antara rencana yang memberinya sebanyak itu, rencana ini terbukti berselisih paling banyak {percent:.2f} % dari yang terbaik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every need is zero, so there is nothing to plan. Check the item columns.</source>
      <translation>Semua kebutuhan bernilai nol, sehingga tidak ada yang perlu direncanakan. Periksa kolom-kolom item.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These communities need nothing, and are not in the average: {content}.</source>
      <translation>Permukiman berikut tidak membutuhkan apa pun, dan tidak masuk dalam rata-rata: {content}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These sites have no vehicles, so they do not open: {names}.</source>
      <translation>Lokasi berikut tidak memiliki kendaraan, sehingga tidak dibuka: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Nothing can be delivered. {what}: {why}</source>
      <translation>Tidak ada yang dapat dikirim. {what}: {why}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Coverage is held back by: {names}.</source>
      <translation>Cakupan terhambat oleh: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The budget for centres and stock (BUDGET_BEFORE)</source>
      <translation>Anggaran untuk pusat dan stok (BUDGET_BEFORE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{amount} is spent, and the rest pays for no more stock or no further centre where it would help.</source>
      <translation>{amount} sudah terpakai, dan sisanya tidak cukup untuk tambahan stok atau tambahan pusat di tempat yang akan membantu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The budget for trips (BUDGET_AFTER)</source>
      <translation>Anggaran untuk perjalanan (BUDGET_AFTER)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{amount} is spent, and the rest pays for no trip that would help.</source>
      <translation>{amount} sudah terpakai, dan sisanya tidak cukup untuk perjalanan yang akan membantu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The room at {site}</source>
      <translation>Daya tampung di {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>It holds {held} units.</source>
      <translation>Sudah terisi {held} unit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The room for "{item}" at {site}</source>
      <translation>Daya tampung untuk "{item}" di {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The visits allowed (MAX_VISITS)</source>
      <translation>Kunjungan yang diizinkan (MAX_VISITS)</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Vehicles with time to spare have made their {count:,} visits to: {names}.</source>
      <extracomment>Singular: Vehicles with time to spare have made their {count:,} visit to: {names}.</extracomment>
      <translation>
        <numerusform>Kendaraan yang masih punya waktu sudah menghabiskan jatah {count:,} kunjungannya ke: {names}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The {type} fleet at {site}</source>
      <translation>Armada {type} di {site}</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} vehicles work {minutes} minutes, with no time for another trip.</source>
      <extracomment>Singular: {count:,} vehicle works {minutes} minutes, with no time for another trip.</extracomment>
      <translation>
        <numerusform>{count:,} kendaraan bekerja {minutes} menit, tanpa sisa waktu untuk perjalanan lain.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>With {change}, coverage is {percent}.</source>
      <translation>Dengan {change}, cakupan menjadi {percent}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE would spread the goods.</source>
      <translation>MIN_COVERAGE akan membuat barang lebih tersebar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These communities are in reach but get nothing: {passed_over}.{advice}</source>
      <translation>Permukiman berikut terjangkau tetapi tidak mendapat apa pun: {passed_over}.{advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{place} (at most {percent})</source>
      <translation>{place} (paling banyak {percent})</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE of {asked:g} % cannot be met where too little of the need can be delivered at all: {names}. They are held to what they can get.</source>
      <translation>MIN_COVERAGE sebesar {asked:g} % tidak dapat dipenuhi di tempat yang kebutuhannya memang terlalu sedikit yang dapat dikirim: {names}. Untuk tempat itu, batas minimumnya adalah sebanyak yang dapat diterimanya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every other community gets at least {asked:g} % of its need (MIN_COVERAGE).</source>
      <translation>Setiap permukiman lainnya mendapat sedikitnya {asked:g} % dari kebutuhannya (MIN_COVERAGE).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every community gets at least {asked:g} % of its need (MIN_COVERAGE).</source>
      <translation>Setiap permukiman mendapat sedikitnya {asked:g} % dari kebutuhannya (MIN_COVERAGE).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>This plan gives every other community at least {percent:g} %</source>
      <translation>Rencana ini memberi setiap permukiman lainnya sedikitnya {percent:g} %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>This plan gives every community at least {percent:g} %</source>
      <translation>Rencana ini memberi setiap permukiman sedikitnya {percent:g} %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE of {asked:g} % cannot be met with these budgets, sites and vehicles. {gives}, and no plan can give more than {most:g} %.</source>
      <translation>MIN_COVERAGE sebesar {asked:g} % tidak dapat dipenuhi dengan anggaran, lokasi, dan kendaraan ini. {gives}, dan tidak ada rencana yang dapat memberi lebih dari {most:g} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No plan that meets MIN_COVERAGE of {asked:g} % was found. {gives}. A longer TIME_LIMIT or a smaller MAX_GAP might find one.</source>
      <translation>Tidak ditemukan rencana yang memenuhi MIN_COVERAGE sebesar {asked:g} %. {gives}. TIME_LIMIT yang lebih lama atau MAX_GAP yang lebih kecil mungkin dapat menemukannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{used} of {limit}</source>
      <translation>{used} dari {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>{communities:,} communities, {number:,} items and {fleets:,} fleets (a type of vehicle at a site) at {sites:,} sites are too many to plan together. Give fewer candidate sites, or plan a district at a time.</source>
      <translation>{communities:,} permukiman, {number:,} item, dan {fleets:,} armada (satu jenis kendaraan di satu lokasi) di {sites:,} lokasi terlalu banyak untuk direncanakan bersama. Kurangi calon lokasi, atau rencanakan distrik satu per satu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>A trip goes from a centre to one community and back. A vehicle works for one day, and makes at most {max_visits} of its trips to the same community.</source>
      <translation>Satu perjalanan berangkat dari pusat ke satu permukiman lalu kembali. Kendaraan bekerja selama satu hari, dan melakukan paling banyak {max_visits} perjalanan ke permukiman yang sama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>A community's coverage is the percentage of each need that is met, weighted by the items' priorities. Every community that needs something counts the same in the average.</source>
      <translation>Cakupan suatu permukiman adalah persentase setiap kebutuhan yang terpenuhi, dibobot menurut prioritas item. Setiap permukiman yang membutuhkan sesuatu berbobot sama dalam rata-rata.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Stock and delivery trips</source>
      <translation>Stok dan perjalanan pengiriman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Trip</source>
      <translation>Perjalanan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Communities are shaded by how much of their need is met.</source>
      <translation>Permukiman diwarnai menurut seberapa banyak kebutuhannya terpenuhi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>What holds coverage back</source>
      <translation>Yang menghambat cakupan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>How it stands</source>
      <translation>Keadaannya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage at stake (points)</source>
      <translation>Cakupan yang terhambat (poin)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Each limit stops one more unit from reaching these communities. At stake is all of their need that it blocks: the rows overlap, and lifting one limit soon meets the next.</source>
      <translation>Setiap batasan menghalangi satu unit tambahan sampai ke permukiman ini. Yang terhambat adalah seluruh kebutuhan mereka yang terhalang olehnya: baris-barisnya tumpang tindih, dan jika satu batasan dilonggarkan, batasan berikutnya segera tercapai.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>There are {more:,} smaller ones.</source>
      <translation>Ada {more:,} lagi yang lebih kecil.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>SENSITIVITY shows what more money or vehicles would buy.</source>
      <translation>SENSITIVITY menunjukkan manfaat tambahan dana atau kendaraan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Each bar is a new plan with only that change. A fleet is the vehicles of one type at one site. A gain smaller than this plan's distance from the best may be only better searching.</source>
      <translation>Setiap batang adalah rencana baru dengan perubahan itu saja. Armada adalah kendaraan sejenis di satu lokasi. Kenaikan yang lebih kecil daripada selisih rencana ini dari yang terbaik mungkin hanya akibat pencarian yang lebih baik.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>More goes first to the worst served, so the average can fall.</source>
      <translation>Tambahan diberikan lebih dahulu kepada yang paling sedikit terlayani, sehingga rata-rata dapat turun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Points of coverage gained</source>
      <translation>Kenaikan cakupan (poin)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>What more would buy</source>
      <translation>Manfaat tambahan sumber daya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage (%)</source>
      <translation>Cakupan (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Proven at most (%)</source>
      <translation>Terbukti paling tinggi (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Worst served in reach (%)</source>
      <translation>Cakupan terendah di antara yang terjangkau (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The plans with more</source>
      <translation>Rencana dengan tambahan sumber daya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Centres to open, and their stock</source>
      <translation>Pusat yang akan dibuka, dan stoknya</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>All units</source>
      <translation>Semua unit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Opening the centres</source>
      <translation>Pembukaan pusat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Stock of {item}</source>
      <translation>Stok {item}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Trips by {name}</source>
      <translation>Perjalanan dengan {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Centres and stock</source>
      <translation>Pusat dan stok</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Not spent</source>
      <translation>Tidak terpakai</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Where the money went</source>
      <translation>Penggunaan dana</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>On</source>
      <translation>Untuk</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Amount</source>
      <translation>Besaran</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Of the budget (%)</source>
      <translation>Dari anggaran (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage by item</source>
      <translation>Cakupan per item</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Needed</source>
      <translation>Dibutuhkan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage by community</source>
      <translation>Cakupan per permukiman</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>{got:,} of {asked:,.10g}</source>
      <translation>{got:,} dari {asked:,.10g}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Those who get least come first.</source>
      <translation>Yang mendapat paling sedikit ditampilkan lebih dahulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>At work</source>
      <translation>Beroperasi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Working time used (%)</source>
      <translation>Waktu kerja terpakai (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The other vehicles' days are in the TRIPS layer.</source>
      <translation>Jadwal harian kendaraan lainnya ada di layer TRIPS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The day at {site}</source>
      <translation>Jadwal harian di {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Start loading</source>
      <translation>Mulai memuat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Arrive</source>
      <translation>Tiba</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "priority": every value is zero, so nothing is worth sending. Enter 1 for all items if they matter equally.</source>
      <translation>Layer "{layer}", kolom "priority": semua nilai nol, sehingga tidak ada yang layak dikirim. Masukkan 1 untuk semua item jika sama pentingnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>These items have a priority of zero, so none is sent: {names}.</source>
      <translation>Item berikut berprioritas nol, sehingga tidak dikirim: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter that of one unit, or 0 if it does not matter.</source>
      <translation>Masukkan nilai untuk satu unit, atau 0 jika tidak penting.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}" has no field for the need of {names}, listed in "{other_layer}". Its fields are: {fields}. Name a field after each item, or take the item off the list.</source>
      <translation>Layer "{layer}" tidak memiliki kolom untuk kebutuhan {names}, yang tercantum di "{other_layer}". Kolom yang tersedia: {fields}. Namai satu kolom menurut setiap item, atau hapus item itu dari daftar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Count the item in larger units.</source>
      <translation>Hitung item itu dalam satuan yang lebih besar.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{count:,} values are over a billion</source>
      <extracomment>Singular: {count:,} value is over a billion</extracomment>
      <translation>
        <numerusform>{count:,} nilai melebihi satu miliar</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Only whole units are sent, so part of a unit of "{name}" stays unmet at: {names}. Round those needs up to have it sent.</source>
      <translation>Hanya unit utuh yang dikirim, sehingga pecahan unit "{name}" tetap tidak terpenuhi di: {names}. Bulatkan kebutuhan itu ke atas agar ikut dikirim.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter the cost of one unit, or 0 if it is free.</source>
      <translation>Masukkan biaya satu unit, atau 0 jika gratis.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter what it costs to open the site, or 0 if nothing.</source>
      <translation>Masukkan biaya membuka lokasi itu, atau 0 jika tanpa biaya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Name every type.</source>
      <translation>Beri nama setiap jenis.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter the number of vehicles.</source>
      <translation>Masukkan jumlah kendaraan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Count whole vehicles.</source>
      <translation>Hitung kendaraan dalam bilangan bulat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>It multiplies travel time: 1 is as the roads allow, and 2 takes twice as long.</source>
      <translation>Nilai ini mengalikan waktu tempuh: 1 berarti sesuai kondisi jalan, dan 2 berarti dua kali lebih lama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{name} is {usual:g}</source>
      <translation>{name} bernilai {usual:g}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>handling takes no time</source>
      <translation>bongkar muat tidak memakan waktu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>"{layer}" does not say otherwise, so {names}.</source>
      <translation>"{layer}" tidak menyatakan lain, sehingga {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, which differ between formats. Add a field named "id", or choose one as SITE_ID.</source>
      <translation>Layer "{layer}" tidak memiliki kolom id, dan "{other_layer}" tidak dapat merujuk ke id fitur, yang berbeda antarformat. Tambahkan kolom bernama "id", atau pilih kolom sebagai SITE_ID.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{count:,} values are not among the sites of "{layer}"</source>
      <extracomment>Singular: {count:,} value is not among the sites of "{layer}"</extracomment>
      <translation>
        <numerusform>{count:,} nilai tidak termasuk lokasi di "{layer}"</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>The sites in use are {names}. Correct the id, remove the row, or leave site_id empty for vehicles at each site.</source>
      <translation>Lokasi yang dipakai adalah {names}. Perbaiki id, hapus barisnya, atau kosongkan site_id untuk kendaraan di setiap lokasi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Where a row of vehicles names no site, every site has that many.</source>
      <translation>Jika baris kendaraan tidak menyebut lokasi, setiap lokasi memiliki kendaraan sebanyak itu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "{field}": empty is no limit (feature {feature}).</source>
      <translation>Layer "{layer}", kolom "{field}": kosong berarti tanpa batas (fitur {feature}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "{field}" is not used, since it does not end in the name of an item. Check its spelling.</source>
      <translation>Layer "{layer}", kolom "{field}" tidak dipakai, karena tidak diakhiri nama item. Periksa ejaannya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>matrix, origin, destination, od, distance, route, shortest path</source>
      <translation>matriks, asal, tujuan, od, jarak, rute, jalur terpendek</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Works out the minutes and kilometres from every origin to every destination.</source>
      <translation>Menghitung menit dan kilometer dari setiap asal ke setiap tujuan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Travel follows the quickest way along the roads, round any closures, and includes the walk between each place and its nearest road. A pair with no way has an empty time.</source>
      <translation>Perjalanan mengikuti jalur tercepat di sepanjang jalan, menghindari penutupan, dan mencakup jalan kaki antara setiap tempat dan jalan terdekatnya. Pasangan tanpa jalur memiliki waktu kosong.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>The table can be corrected by hand and given to other algorithms in place of roads.</source>
      <translation>Tabel ini dapat dikoreksi secara manual dan diberikan ke algoritma lain sebagai pengganti jalan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Destinations</source>
      <translation>Tempat tujuan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>The origins, if left empty.</source>
      <translation>Jika dikosongkan, sama dengan tempat asal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Longest trip of interest (minutes)</source>
      <translation>Perjalanan terlama yang diperhitungkan (menit)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Longer trips are left empty.</source>
      <translation>Perjalanan yang lebih lama dikosongkan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Id of an origin</source>
      <translation>Id asal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Name of an origin</source>
      <translation>Nama asal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Id of a destination</source>
      <translation>Id tujuan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Name of a destination</source>
      <translation>Nama tujuan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Every pair: from_id, to_id, minutes, km.</source>
      <translation>Setiap pasangan: from_id, to_id, minutes, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>A line for each pair of different places that has a time.</source>
      <translation>Satu garis untuk setiap pasangan tempat berbeda yang memiliki waktu tempuh.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>no way from any usable site</source>
      <translation>tidak ada jalur dari lokasi mana pun yang dapat dipakai</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>no usable site within the deadline</source>
      <translation>tidak ada lokasi yang dapat dipakai yang terjangkau dalam tenggat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>none left in the largest warehouses</source>
      <translation>tidak ada sisa di gudang-gudang terbesar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>the largest warehouses in reach are too small</source>
      <translation>gudang-gudang terbesar dalam jangkauan terlalu kecil</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Give both WEIGHT_FIELD, the need, and MAX_MINUTES, the deadline.</source>
      <translation>Berikan WEIGHT_FIELD, yaitu kebutuhan, dan juga MAX_MINUTES, yaitu tenggat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Each district needs its "{field}" within {deadline:g} minutes.</source>
      <translation>Setiap distrik membutuhkan sebanyak "{field}" dalam {deadline:g} menit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>All districts are hit at once, so stock counts only once.</source>
      <translation>Semua distrik terdampak sekaligus, sehingga stok hanya dihitung sekali.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>One district is hit at a time, so neighbours count on the same stock.</source>
      <translation>Hanya satu distrik terdampak pada satu waktu, sehingga distrik yang bertetangga mengandalkan stok yang sama.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{name} has no effect with LP rounding.</source>
      <translation>{name} tidak berpengaruh pada pembulatan LP.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Sizing the warehouses</source>
      <translation>Menentukan ukuran gudang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{place} (nearest site {site}, {minutes} min)</source>
      <translation>{place} (lokasi terdekat {site}, {minutes} mnt)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{place} (nearest site {site}, by air)</source>
      <translation>{place} (lokasi terdekat {site}, menurut garis lurus)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Not fully covered ({cause}): {number:,} of {total:,} districts, short of {shortfall} in all: {names}.</source>
      <translation>Tidak tercakup penuh ({cause}): {number:,} dari {total:,} distrik, dengan total kekurangan {shortfall}: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>These levels are never worth building, since another holds as much for no more money: {names}. Check their capacity and cost.</source>
      <translation>Tingkat berikut tidak pernah layak dibangun, karena ada tingkat lain yang menampung sedikitnya sama banyak tanpa biaya lebih tinggi: {names}. Periksa capacity dan cost-nya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>TIME_LIMIT ran out before the LP was solved, so this is a quick plan of another kind, not the rounding.</source>
      <translation>TIME_LIMIT habis sebelum LP terselesaikan, sehingga ini adalah rencana cepat jenis lain, bukan hasil pembulatan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give every level its capacity.</source>
      <translation>Isi kapasitas setiap tingkat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give every level its cost.</source>
      <translation>Isi biaya setiap tingkat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give that level a capacity, or remove its row.</source>
      <translation>Isi kapasitas tingkat itu, atau hapus barisnya.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Layer "{layer}" has no level with a capacity. Add a row for each size of warehouse, with its level, capacity and cost.</source>
      <translation>Layer "{layer}" tidak memiliki tingkat yang berkapasitas. Tambahkan satu baris untuk setiap ukuran gudang, dengan level, capacity, dan cost.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Level "{level}" holds nothing, so it means no warehouse.</source>
      <translation>Tingkat "{level}" tidak menampung apa pun, sehingga berarti tanpa gudang.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Which warehouses to build</source>
      <translation>Gudang mana yang perlu dibangun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within {minutes:g} minutes, all at once.</source>
      <translation>{warehouses}, dengan biaya {cost}, dapat memasok penuh {number:,} dari {districts} dalam {minutes:g} menit, semuanya sekaligus.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{count:,} warehouses</source>
      <extracomment>Singular: {count:,} warehouse</extracomment>
      <translation>
        <numerusform>{count:,} gudang</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{count:,} districts</source>
      <extracomment>Singular: {count:,} district</extracomment>
      <translation>
        <numerusform>{count:,} distrik</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within {minutes:g} minutes, one at a time.</source>
      <translation>{warehouses}, dengan biaya {cost}, dapat memasok penuh {number:,} dari {districts} dalam {minutes:g} menit, jika hanya satu distrik terdampak pada satu waktu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>The shortfall is {shortfall}.</source>
      <translation>Kekurangannya {shortfall}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>This is the LP rounding. No plan costs less than the LP bound of {bound:,.6g}, a gap of {percent:.2f} %. The exact method (METHOD 0) may find a cheaper plan.</source>
      <translation>Ini hasil pembulatan LP. Tidak ada rencana yang biayanya di bawah batas LP sebesar {bound:,.6g}, dengan selisih {percent:.2f} %. Metode eksak (METHOD 0) mungkin menemukan rencana yang lebih murah.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Warehouses to build</source>
      <translation>Gudang yang akan dibangun</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Level</source>
      <translation>Tingkat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Districts in reach</source>
      <translation>Distrik dalam jangkauan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Cost by level</source>
      <translation>Biaya per tingkat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Not fully covered</source>
      <translation>Tidak tercakup penuh</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Shortfall</source>
      <translation>Kekurangan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Nearest site</source>
      <translation>Lokasi terdekat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Where there is no way, the site is the nearest in a straight line.</source>
      <translation>Jika tidak ada jalur, lokasinya adalah yang terdekat menurut garis lurus.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Check before acting</source>
      <translation>Periksa sebelum bertindak</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>The first {shown} of {total:,} rows.</source>
      <translation>{shown} baris pertama dari {total:,} baris.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>What was assumed</source>
      <translation>Asumsi yang dipakai</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>What was left out</source>
      <translation>Yang tidak disertakan</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Every input feature took part.</source>
      <translation>Semua fitur masukan disertakan.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Made with Relief Planner on {date}.</source>
      <translation>Dibuat dengan Relief Planner pada {date}.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>The wording of this report was translated from English by a language model, and may have mistakes. The figures are not affected.</source>
      <translation>Teks laporan ini diterjemahkan dari bahasa Inggris oleh model bahasa, dan mungkin mengandung kesalahan. Angka-angkanya tidak terpengaruh.</translation>
    </message>
  </context>
</TS>
