"""XGBoost on one thread, on the rows that areas/booster.ts wrote: prints its time and log loss."""
import json
import sys
import time

import numpy as np
import xgboost

folder, width, options = sys.argv[1], int(sys.argv[2]), json.loads(sys.argv[3])
train, test = (
    np.fromfile(f"{folder}/{name}.f32", np.float32).reshape(-1, width + 2) for name in ("Spain", "Italy")
)
rows = np.ascontiguousarray(train[:, :width])
settings = {
    "objective": "binary:logistic",
    "tree_method": "hist",
    "max_bin": 64,
    "nthread": 1,
    "base_score": float(np.average(train[:, -2], weights=train[:, -1])),
    "max_depth": options["depth"],
    "eta": options["learningRate"],
    "lambda": options["ridge"],
    "min_child_weight": options["leafWeight"],
    "colsample_bytree": options["featureShare"],
}
began = time.process_time()
matrix = xgboost.QuantileDMatrix(rows, train[:, -2], weight=train[:, -1], max_bin=64, nthread=1)
model = xgboost.train(settings, matrix, options["trees"])
seconds = time.process_time() - began
chances = model.inplace_predict(test[:, :width]).astype(float)
loss = np.average(-np.log(np.where(test[:, -2] == 1, chances, 1 - chances)), weights=test[:, -1])
print(json.dumps({"seconds": seconds, "loss": loss, "version": xgboost.__version__}))
