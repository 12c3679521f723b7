package wording

func init() {
	explain(causes{
		"audio.broken": {
			ES: "el audio está cortado o dañado, y no queda sonido que leer. Cópielo de nuevo desde la grabadora, o guárdelo como WAV (un MP3 debe ser de 16 kHz o más).",
			EN: "the audio is cut off or damaged, and no sound is left to read. Copy it from the recorder again, or save it as WAV (an MP3 must be of 16 kHz or more)."},
		"audio.otherFormat": {
			ES: "es un formato de audio que no se lee. Conviértalo a WAV sin compresión (PCM) o a MP3.",
			EN: "it is an audio format that is not read. Convert it to uncompressed WAV (PCM) or to MP3."},
		"audio.tooLong": {
			ES: "dura {0} minutos, y un MP3 se lee hasta {1}. Recórtelo.",
			EN: "it lasts {0} minutes, and an MP3 is read up to {1}. Trim it."},
		"audio.cutOff": {
			ES: "está cortado o dañado: solo se leyeron sus primeros {0}. Si falta algo, cópielo de nuevo desde la grabadora.",
			EN: "it is cut off or damaged: only its first {0} were read. If something is missing, copy it from the recorder again."},
		"audio.clipped": {
			ES: "el sonido está saturado, lo que agrega picos falsos y altera el amortiguamiento. Recorte esa parte, o grabe con menos ganancia.",
			EN: "the sound is clipped, which adds false peaks and alters the damping. Trim that part, or record with less gain."},
		"audio.lossy": {
			ES: "el MP3 conserva los picos fuertes, pero descarta lo débil y mezcla los canales. Para medir, prefiera WAV.",
			EN: "MP3 keeps the strong peaks, but drops what is faint and mixes the channels. For measuring, prefer WAV."},
		"vibration.evened": {
			ES: "sus canales no duran lo mismo; se usan los primeros {0} de cada uno. Compruebe que empiezan a la vez.",
			EN: "its channels differ in length; the first {0} of each are used. Check that they start together."},
		"vibration.synthetic": {
			ES: "es una señal generada, para probar la página. No es una medición de este edificio ni de su terreno.",
			EN: "it is a generated signal, to try the page with. It is no measurement of this building or of its ground."},
		"vibration.silent": {
			ES: "está en silencio: la señal no varía. Revise que el sensor estuviera conectado, y grabe de nuevo.",
			EN: "it is silent: the signal does not vary. Check that the sensor was connected, and record again."},
		"vibration.silentChannel": {
			ES: "el canal «{0}» está en silencio en el tramo analizado. Elija otro canal u otro tramo.",
			EN: "channel “{0}” is silent in the part that is analysed. Choose another channel or another part."},
		"vibration.tooShort": {
			ES: "hay {0} muestras, y un espectro necesita al menos {1}. Revise que el archivo no esté cortado, y el inicio y el fin del tramo.",
			EN: "there are {0} samples, and a spectrum needs at least {1}. Check that the file is not cut off, and the start and end of the part."},
		"vibration.emptyBand": {
			ES: "no quedan frecuencias donde buscar: con este paso y esta duración se llega de {0} a {1}. Amplíe la banda o alargue los tramos.",
			EN: "no frequencies are left to search: this step and length reach from {0} to {1}. Widen the band or lengthen the segments."},
		"vibration.noPeaks": {
			ES: "ningún pico sobresale del ruido entre {0} y {1}. Pruebe otro canal, otra banda o un registro más largo.",
			EN: "no peak stands out of the noise between {0} and {1}. Try another channel, another band or a longer record."},
		"vibration.needsThree": {
			ES: "H/V necesita tres canales, uno vertical y dos horizontales, y hay {0}. Si vienen en tres archivos, ábralos juntos.",
			EN: "H/V needs three channels, one vertical and two horizontal, and there are {0}. If they come in three files, open them together."},
		"vibration.needsVertical": {
			ES: "no se sabe cuál canal es el vertical. Elíjalo.",
			EN: "it is not known which channel is the vertical one. Choose it."},
		"vibration.fewWindows": {
			ES: "ventanas útiles de {1}: {0}, y hacen falta al menos 3. Acorte la ventana, conserve las que tienen golpes o use un registro más largo.",
			EN: "usable windows of {1}: {0}, and it takes at least 3. Shorten the window, keep those with jolts or use a longer record."},
	})
	nameKeys(keyNames{
		"speed":     {ES: "el factor de velocidad", EN: "the speed factor"},
		"smoothing": {ES: "el suavizado", EN: "the smoothing"},
	})
}
