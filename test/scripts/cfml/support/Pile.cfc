component {
	function size() {
		return 0;
	}
}
