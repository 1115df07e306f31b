// Stands before the server's script to make a worker of it. That holds the mathematics, which is so bundled only once.
Object.assign(self, { isPlqWorker: true });
