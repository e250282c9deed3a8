from bundle import collect

collect(strip=True)
